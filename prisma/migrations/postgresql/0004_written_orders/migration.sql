-- CreateTable
CREATE TABLE "WrittenOrder" (
    "id" TEXT NOT NULL,
    "log" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "type" TEXT NOT NULL,
    "train" TEXT NOT NULL,
    "day" TEXT NOT NULL,
    "content" TEXT NOT NULL,
    "recordedBy" TEXT NOT NULL,
    "recordedAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "WrittenOrder_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "OrderRevocation" (
    "revokedId" TEXT NOT NULL,
    "revokingId" TEXT NOT NULL,

    CONSTRAINT "OrderRevocation_pkey" PRIMARY KEY ("revokedId")
);

-- CreateIndex
CREATE INDEX "WrittenOrder_log_train_idx" ON "WrittenOrder"("log", "train");

-- CreateIndex
CREATE INDEX "WrittenOrder_log_day_idx" ON "WrittenOrder"("log", "day");

-- CreateIndex
CREATE UNIQUE INDEX "WrittenOrder_log_number_key" ON "WrittenOrder"("log", "number");

-- CreateIndex
CREATE UNIQUE INDEX "OrderRevocation_revokingId_key" ON "OrderRevocation"("revokingId");

-- AddForeignKey
ALTER TABLE "OrderRevocation" ADD CONSTRAINT "OrderRevocation_revokedId_fkey" FOREIGN KEY ("revokedId") REFERENCES "WrittenOrder"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "OrderRevocation" ADD CONSTRAINT "OrderRevocation_revokingId_fkey" FOREIGN KEY ("revokingId") REFERENCES "WrittenOrder"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

CREATE FUNCTION refuse_change_of_orders() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN RAISE EXCEPTION 'The log of written orders is append-only'; END
$$;
CREATE TRIGGER written_orders_stay BEFORE UPDATE OR DELETE ON "WrittenOrder"
FOR EACH ROW EXECUTE FUNCTION refuse_change_of_orders();
CREATE TRIGGER order_revocations_stay BEFORE UPDATE OR DELETE ON "OrderRevocation"
FOR EACH ROW EXECUTE FUNCTION refuse_change_of_orders();
