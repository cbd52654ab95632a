-- CreateTable
CREATE TABLE "ReportedTrain" (
    "id" TEXT NOT NULL,
    "company" TEXT NOT NULL,
    "recipient" TEXT NOT NULL,
    "trainKey" TEXT NOT NULL,
    "trainNumber" TEXT NOT NULL,
    "day" TEXT NOT NULL,
    "profile" TEXT NOT NULL,
    "plannedBrakingRatio" INTEGER,
    "plannedBy" TEXT,
    "confirmations" TEXT NOT NULL DEFAULT '{}',
    "reportedAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "ReportedTrain_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ReceivedMessage" (
    "id" TEXT NOT NULL,
    "trainId" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "sender" TEXT NOT NULL,
    "identifier" TEXT NOT NULL,
    "deliveredBy" TEXT NOT NULL,
    "channel" TEXT NOT NULL,
    "receivedAt" TIMESTAMP(3) NOT NULL,
    "original" TEXT NOT NULL,
    "content" TEXT NOT NULL,
    "hash" TEXT NOT NULL,

    CONSTRAINT "ReceivedMessage_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "TrainParty" (
    "trainId" TEXT NOT NULL,
    "role" TEXT NOT NULL,
    "code" TEXT NOT NULL,

    CONSTRAINT "TrainParty_pkey" PRIMARY KEY ("trainId","role","code")
);

-- CreateTable
CREATE TABLE "ReceiverChoice" (
    "code" TEXT NOT NULL,
    "profile" TEXT NOT NULL,
    "savedBy" TEXT NOT NULL,
    "savedAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "ReceiverChoice_pkey" PRIMARY KEY ("code")
);

-- CreateTable
CREATE TABLE "SendingAgent" (
    "company" TEXT NOT NULL,
    "agent" TEXT NOT NULL,
    "namedBy" TEXT NOT NULL,
    "namedAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "SendingAgent_pkey" PRIMARY KEY ("company","agent")
);

-- CreateTable
CREATE TABLE "ClientCertificate" (
    "company" TEXT NOT NULL,
    "fingerprint" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "subject" TEXT,
    "validTo" TIMESTAMP(3),
    "addedBy" TEXT NOT NULL,
    "addedAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "ClientCertificate_pkey" PRIMARY KEY ("company","fingerprint")
);

-- CreateTable
CREATE TABLE "TypeLinkList" (
    "company" TEXT NOT NULL,
    "content" TEXT NOT NULL,

    CONSTRAINT "TypeLinkList_pkey" PRIMARY KEY ("company")
);

-- CreateIndex
CREATE INDEX "ReportedTrain_day_idx" ON "ReportedTrain"("day");

-- CreateIndex
CREATE UNIQUE INDEX "ReportedTrain_company_recipient_trainKey_key" ON "ReportedTrain"("company", "recipient", "trainKey");

-- CreateIndex
CREATE UNIQUE INDEX "ReceivedMessage_sender_identifier_key" ON "ReceivedMessage"("sender", "identifier");

-- CreateIndex
CREATE UNIQUE INDEX "ReceivedMessage_trainId_position_key" ON "ReceivedMessage"("trainId", "position");

-- CreateIndex
CREATE INDEX "SendingAgent_agent_idx" ON "SendingAgent"("agent");

-- CreateIndex
CREATE INDEX "ClientCertificate_fingerprint_idx" ON "ClientCertificate"("fingerprint");

-- AddForeignKey
ALTER TABLE "ReceivedMessage" ADD CONSTRAINT "ReceivedMessage_trainId_fkey" FOREIGN KEY ("trainId") REFERENCES "ReportedTrain"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "TrainParty" ADD CONSTRAINT "TrainParty_trainId_fkey" FOREIGN KEY ("trainId") REFERENCES "ReportedTrain"("id") ON DELETE CASCADE ON UPDATE CASCADE;
