-- CreateTable
CREATE TABLE "FleetEntry" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "company" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "content" TEXT NOT NULL,
    "savedBy" TEXT NOT NULL,
    "savedAt" DATETIME NOT NULL
);

-- CreateTable
CREATE TABLE "Decision" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "company" TEXT NOT NULL,
    "content" TEXT NOT NULL,
    "recordedBy" TEXT NOT NULL,
    "recordedAt" DATETIME NOT NULL,
    "withdrawnBy" TEXT,
    "withdrawnAt" DATETIME
);

-- CreateTable
CREATE TABLE "SavedReport" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "company" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "summary" TEXT NOT NULL,
    "content" TEXT NOT NULL,
    "savedBy" TEXT NOT NULL,
    "savedAt" DATETIME NOT NULL
);

-- CreateTable
CREATE TABLE "WatchedRoute" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "company" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "question" TEXT NOT NULL,
    "result" TEXT NOT NULL,
    "edition" INTEGER NOT NULL,
    "date" TEXT NOT NULL,
    "savedBy" TEXT NOT NULL,
    "savedAt" DATETIME NOT NULL
);

-- CreateTable
CREATE TABLE "WatchChange" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "routeId" TEXT NOT NULL,
    "edition" INTEGER NOT NULL,
    "date" TEXT NOT NULL,
    "content" TEXT NOT NULL,
    "noticedAt" DATETIME NOT NULL,
    "seenAt" DATETIME,
    CONSTRAINT "WatchChange_routeId_fkey" FOREIGN KEY ("routeId") REFERENCES "WatchedRoute" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "WatchFeed" (
    "accountId" TEXT NOT NULL PRIMARY KEY,
    "keyHash" TEXT NOT NULL,
    "createdAt" DATETIME NOT NULL
);

-- CreateIndex
CREATE INDEX "FleetEntry_company_idx" ON "FleetEntry"("company");

-- CreateIndex
CREATE INDEX "Decision_company_idx" ON "Decision"("company");

-- CreateIndex
CREATE INDEX "SavedReport_company_idx" ON "SavedReport"("company");

-- CreateIndex
CREATE INDEX "WatchedRoute_company_idx" ON "WatchedRoute"("company");

-- CreateIndex
CREATE INDEX "WatchChange_routeId_idx" ON "WatchChange"("routeId");

-- CreateIndex
CREATE UNIQUE INDEX "WatchFeed_keyHash_key" ON "WatchFeed"("keyHash");
