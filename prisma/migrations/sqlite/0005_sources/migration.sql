-- CreateTable
CREATE TABLE "Source" (
    "state" TEXT NOT NULL PRIMARY KEY,
    "url" TEXT NOT NULL,
    "scheduled" BOOLEAN NOT NULL,
    "triedAt" DATETIME,
    "caughtUpAt" DATETIME,
    "setback" TEXT,
    "leaseUntil" DATETIME
);
