-- CreateTable
CREATE TABLE "WrittenOrder" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "log" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "type" TEXT NOT NULL,
    "train" TEXT NOT NULL,
    "day" TEXT NOT NULL,
    "content" TEXT NOT NULL,
    "recordedBy" TEXT NOT NULL,
    "recordedAt" DATETIME NOT NULL
);

-- CreateTable
CREATE TABLE "OrderRevocation" (
    "revokedId" TEXT NOT NULL PRIMARY KEY,
    "revokingId" TEXT NOT NULL,
    CONSTRAINT "OrderRevocation_revokedId_fkey" FOREIGN KEY ("revokedId") REFERENCES "WrittenOrder" ("id") ON DELETE RESTRICT ON UPDATE CASCADE,
    CONSTRAINT "OrderRevocation_revokingId_fkey" FOREIGN KEY ("revokingId") REFERENCES "WrittenOrder" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);

-- CreateIndex
CREATE INDEX "WrittenOrder_log_train_idx" ON "WrittenOrder"("log", "train");

-- CreateIndex
CREATE INDEX "WrittenOrder_log_day_idx" ON "WrittenOrder"("log", "day");

-- CreateIndex
CREATE UNIQUE INDEX "WrittenOrder_log_number_key" ON "WrittenOrder"("log", "number");

-- CreateIndex
CREATE UNIQUE INDEX "OrderRevocation_revokingId_key" ON "OrderRevocation"("revokingId");

CREATE TRIGGER written_orders_never_change BEFORE UPDATE ON "WrittenOrder"
BEGIN SELECT RAISE(ABORT, 'The log of written orders is append-only'); END;

CREATE TRIGGER written_orders_stay BEFORE DELETE ON "WrittenOrder"
BEGIN SELECT RAISE(ABORT, 'The log of written orders is append-only'); END;

CREATE TRIGGER order_revocations_never_change BEFORE UPDATE ON "OrderRevocation"
BEGIN SELECT RAISE(ABORT, 'The log of written orders is append-only'); END;

CREATE TRIGGER order_revocations_stay BEFORE DELETE ON "OrderRevocation"
BEGIN SELECT RAISE(ABORT, 'The log of written orders is append-only'); END;
