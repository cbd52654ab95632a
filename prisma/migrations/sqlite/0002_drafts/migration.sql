CREATE TABLE "Draft" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "datasetId" TEXT NOT NULL,
    "stateCode" TEXT NOT NULL,
    "status" TEXT NOT NULL,
    "baseEdition" INTEGER NOT NULL,
    "baseInventoryId" INTEGER,
    "source" TEXT,
    "version" TEXT NOT NULL,
    "policy" TEXT NOT NULL,
    "effectiveFrom" TEXT,
    "revision" INTEGER NOT NULL,
    "upload" TEXT,
    "checkRun" TEXT,
    "progress" REAL NOT NULL,
    "leaseUntil" DATETIME,
    "checkedInventoryId" INTEGER,
    "result" TEXT,
    "comment" TEXT,
    "publishedEdition" INTEGER,
    "createdBy" TEXT NOT NULL,
    "createdAt" DATETIME NOT NULL,
    "updatedAt" DATETIME NOT NULL,
    CONSTRAINT "Draft_baseInventoryId_fkey" FOREIGN KEY ("baseInventoryId") REFERENCES "Inventory" ("id") ON DELETE RESTRICT ON UPDATE CASCADE,
    CONSTRAINT "Draft_checkedInventoryId_fkey" FOREIGN KEY ("checkedInventoryId") REFERENCES "Inventory" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);

CREATE TABLE "DraftElement" (
    "draftId" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "changedBy" TEXT NOT NULL,
    "versions" TEXT,

    PRIMARY KEY ("draftId", "key"),
    CONSTRAINT "DraftElement_draftId_fkey" FOREIGN KEY ("draftId") REFERENCES "Draft" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

CREATE TABLE "DraftEdit" (
    "draftId" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "summary" TEXT NOT NULL,
    "before" TEXT NOT NULL,
    "madeBy" TEXT NOT NULL,
    "madeAt" DATETIME NOT NULL,

    PRIMARY KEY ("draftId", "revision"),
    CONSTRAINT "DraftEdit_draftId_fkey" FOREIGN KEY ("draftId") REFERENCES "Draft" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

CREATE TABLE "DraftFinding" (
    "draftId" TEXT NOT NULL,
    "ordinal" INTEGER NOT NULL,
    "rule" TEXT NOT NULL,
    "kind" TEXT,
    "parameter" TEXT,
    "inherited" BOOLEAN NOT NULL,
    "finding" TEXT NOT NULL,

    PRIMARY KEY ("draftId", "ordinal"),
    CONSTRAINT "DraftFinding_draftId_fkey" FOREIGN KEY ("draftId") REFERENCES "Draft" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

CREATE TABLE "AuditEntry" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "at" DATETIME NOT NULL,
    "actor" TEXT NOT NULL,
    "action" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "detail" TEXT NOT NULL
);

CREATE TABLE "Confirmation" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "datasetId" TEXT NOT NULL,
    "edition" INTEGER NOT NULL,
    "confirmedBy" TEXT NOT NULL,
    "confirmedAt" DATETIME NOT NULL,
    CONSTRAINT "Confirmation_datasetId_fkey" FOREIGN KEY ("datasetId") REFERENCES "Dataset" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);

ALTER TABLE "MemberState" ADD COLUMN "settings" TEXT NOT NULL DEFAULT '{}';

CREATE INDEX "Draft_datasetId_idx" ON "Draft"("datasetId");

CREATE TRIGGER audit_entries_never_change BEFORE UPDATE ON "AuditEntry"
BEGIN SELECT RAISE(ABORT, 'The audit log is append-only.'); END;

CREATE TRIGGER audit_entries_stay BEFORE DELETE ON "AuditEntry"
BEGIN SELECT RAISE(ABORT, 'The audit log is append-only.'); END;
