-- CreateTable
CREATE TABLE "Source" (
    "state" TEXT NOT NULL,
    "url" TEXT NOT NULL,
    "scheduled" BOOLEAN NOT NULL,
    "triedAt" TIMESTAMP(3),
    "caughtUpAt" TIMESTAMP(3),
    "setback" TEXT,
    "leaseUntil" TIMESTAMP(3),

    CONSTRAINT "Source_pkey" PRIMARY KEY ("state")
);
