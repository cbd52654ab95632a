-- CreateTable
CREATE TABLE "ReportedTrain" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "company" TEXT NOT NULL,
    "recipient" TEXT NOT NULL,
    "trainKey" TEXT NOT NULL,
    "trainNumber" TEXT NOT NULL,
    "day" TEXT NOT NULL,
    "profile" TEXT NOT NULL,
    "plannedBrakingRatio" INTEGER,
    "plannedBy" TEXT,
    "confirmations" TEXT NOT NULL DEFAULT '{}',
    "reportedAt" DATETIME NOT NULL
);

-- CreateTable
CREATE TABLE "ReceivedMessage" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "trainId" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "sender" TEXT NOT NULL,
    "identifier" TEXT NOT NULL,
    "deliveredBy" TEXT NOT NULL,
    "channel" TEXT NOT NULL,
    "receivedAt" DATETIME NOT NULL,
    "original" TEXT NOT NULL,
    "content" TEXT NOT NULL,
    "hash" TEXT NOT NULL,
    CONSTRAINT "ReceivedMessage_trainId_fkey" FOREIGN KEY ("trainId") REFERENCES "ReportedTrain" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "TrainParty" (
    "trainId" TEXT NOT NULL,
    "role" TEXT NOT NULL,
    "code" TEXT NOT NULL,

    PRIMARY KEY ("trainId", "role", "code"),
    CONSTRAINT "TrainParty_trainId_fkey" FOREIGN KEY ("trainId") REFERENCES "ReportedTrain" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "ReceiverChoice" (
    "code" TEXT NOT NULL PRIMARY KEY,
    "profile" TEXT NOT NULL,
    "savedBy" TEXT NOT NULL,
    "savedAt" DATETIME NOT NULL
);

-- CreateTable
CREATE TABLE "SendingAgent" (
    "company" TEXT NOT NULL,
    "agent" TEXT NOT NULL,
    "namedBy" TEXT NOT NULL,
    "namedAt" DATETIME NOT NULL,

    PRIMARY KEY ("company", "agent")
);

-- CreateTable
CREATE TABLE "ClientCertificate" (
    "company" TEXT NOT NULL,
    "fingerprint" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "subject" TEXT,
    "validTo" DATETIME,
    "addedBy" TEXT NOT NULL,
    "addedAt" DATETIME NOT NULL,

    PRIMARY KEY ("company", "fingerprint")
);

-- CreateTable
CREATE TABLE "TypeLinkList" (
    "company" TEXT NOT NULL PRIMARY KEY,
    "content" TEXT NOT NULL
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
