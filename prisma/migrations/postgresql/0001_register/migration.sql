-- CreateTable
CREATE TABLE "User" (
    "id" TEXT NOT NULL,
    "email" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "emailVerified" BOOLEAN NOT NULL,
    "image" TEXT,
    "twoFactorEnabled" BOOLEAN NOT NULL DEFAULT false,
    "role" TEXT NOT NULL,
    "datasets" TEXT NOT NULL,
    "state" TEXT,
    "company" TEXT,
    "disabled" BOOLEAN NOT NULL DEFAULT false,
    "createdAt" TIMESTAMP(3) NOT NULL,
    "updatedAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "User_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Session" (
    "id" TEXT NOT NULL,
    "token" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "ipAddress" TEXT,
    "userAgent" TEXT,
    "expiresAt" TIMESTAMP(3) NOT NULL,
    "createdAt" TIMESTAMP(3) NOT NULL,
    "updatedAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "Session_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Credential" (
    "id" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "providerId" TEXT NOT NULL,
    "accountId" TEXT NOT NULL,
    "password" TEXT,
    "accessToken" TEXT,
    "refreshToken" TEXT,
    "idToken" TEXT,
    "accessTokenExpiresAt" TIMESTAMP(3),
    "refreshTokenExpiresAt" TIMESTAMP(3),
    "scope" TEXT,
    "createdAt" TIMESTAMP(3) NOT NULL,
    "updatedAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "Credential_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Verification" (
    "id" TEXT NOT NULL,
    "identifier" TEXT NOT NULL,
    "value" TEXT NOT NULL,
    "expiresAt" TIMESTAMP(3) NOT NULL,
    "createdAt" TIMESTAMP(3) NOT NULL,
    "updatedAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "Verification_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "TwoFactor" (
    "id" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "secret" TEXT NOT NULL,
    "backupCodes" TEXT NOT NULL,
    "verified" BOOLEAN NOT NULL DEFAULT true,
    "failedVerificationCount" INTEGER NOT NULL DEFAULT 0,
    "lockedUntil" TIMESTAMP(3),

    CONSTRAINT "TwoFactor_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ApiToken" (
    "id" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "hash" TEXT NOT NULL,
    "start" TEXT NOT NULL,
    "createdAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "ApiToken_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Invitation" (
    "hash" TEXT NOT NULL,
    "userId" TEXT,
    "expiresAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "Invitation_pkey" PRIMARY KEY ("hash")
);

-- CreateTable
CREATE TABLE "AttemptCount" (
    "key" TEXT NOT NULL,
    "count" INTEGER NOT NULL,
    "resetsAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "AttemptCount_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "SigningSecret" (
    "id" INTEGER NOT NULL,
    "value" TEXT NOT NULL,

    CONSTRAINT "SigningSecret_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Draft" (
    "id" TEXT NOT NULL,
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
    "progress" DOUBLE PRECISION NOT NULL,
    "leaseUntil" TIMESTAMP(3),
    "checkedInventoryId" INTEGER,
    "result" TEXT,
    "comment" TEXT,
    "publishedEdition" INTEGER,
    "createdBy" TEXT NOT NULL,
    "createdAt" TIMESTAMP(3) NOT NULL,
    "updatedAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "Draft_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "DraftElement" (
    "draftId" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "changedBy" TEXT NOT NULL,
    "versions" TEXT,

    CONSTRAINT "DraftElement_pkey" PRIMARY KEY ("draftId","key")
);

-- CreateTable
CREATE TABLE "DraftEdit" (
    "draftId" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "summary" TEXT NOT NULL,
    "before" TEXT NOT NULL,
    "madeBy" TEXT NOT NULL,
    "madeAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "DraftEdit_pkey" PRIMARY KEY ("draftId","revision")
);

-- CreateTable
CREATE TABLE "DraftFinding" (
    "draftId" TEXT NOT NULL,
    "ordinal" INTEGER NOT NULL,
    "rule" TEXT NOT NULL,
    "kind" TEXT,
    "parameter" TEXT,
    "inherited" BOOLEAN NOT NULL,
    "finding" TEXT NOT NULL,

    CONSTRAINT "DraftFinding_pkey" PRIMARY KEY ("draftId","ordinal")
);

-- CreateTable
CREATE TABLE "AuditEntry" (
    "id" SERIAL NOT NULL,
    "at" TIMESTAMP(3) NOT NULL,
    "actor" TEXT NOT NULL,
    "action" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "detail" TEXT NOT NULL,

    CONSTRAINT "AuditEntry_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Confirmation" (
    "id" SERIAL NOT NULL,
    "datasetId" TEXT NOT NULL,
    "edition" INTEGER NOT NULL,
    "confirmedBy" TEXT NOT NULL,
    "confirmedAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "Confirmation_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "MemberState" (
    "code" TEXT NOT NULL,
    "settings" TEXT NOT NULL DEFAULT '{}',

    CONSTRAINT "MemberState_pkey" PRIMARY KEY ("code")
);

-- CreateTable
CREATE TABLE "Dataset" (
    "id" TEXT NOT NULL,
    "stateCode" TEXT NOT NULL,

    CONSTRAINT "Dataset_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Release" (
    "edition" INTEGER NOT NULL,
    "datasetId" TEXT NOT NULL,
    "inventoryId" INTEGER NOT NULL,
    "effectiveFrom" TEXT NOT NULL,
    "publishedAt" TIMESTAMP(3) NOT NULL,
    "hash" TEXT NOT NULL,
    "source" TEXT NOT NULL,
    "version" TEXT NOT NULL,
    "counts" TEXT NOT NULL,
    "policy" TEXT NOT NULL,
    "report" TEXT NOT NULL,

    CONSTRAINT "Release_pkey" PRIMARY KEY ("edition")
);

-- CreateTable
CREATE TABLE "Inventory" (
    "id" SERIAL NOT NULL,
    "importJobId" INTEGER NOT NULL,

    CONSTRAINT "Inventory_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ImportJob" (
    "id" SERIAL NOT NULL,
    "source" TEXT NOT NULL,
    "status" TEXT NOT NULL,
    "startedAt" TIMESTAMP(3) NOT NULL,
    "leaseUntil" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "ImportJob_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "SectionOfLine" (
    "inventoryId" INTEGER NOT NULL,
    "ordinal" INTEGER NOT NULL,
    "lastOrdinal" INTEGER NOT NULL,
    "manager" TEXT NOT NULL,
    "line" TEXT NOT NULL,
    "start" TEXT NOT NULL,
    "end" TEXT NOT NULL,
    "lengthKilometres" DOUBLE PRECISION NOT NULL,
    "natureCode" TEXT NOT NULL,
    "natureLabel" TEXT,
    "valuesRequired" INTEGER NOT NULL,
    "valuesMet" INTEGER NOT NULL,
    "validFrom" TEXT,
    "validTo" TEXT,
    "spellings" TEXT,

    CONSTRAINT "SectionOfLine_pkey" PRIMARY KEY ("inventoryId","ordinal")
);

-- CreateTable
CREATE TABLE "SectionTrack" (
    "inventoryId" INTEGER NOT NULL,
    "ordinal" INTEGER NOT NULL,
    "sectionOrdinal" INTEGER NOT NULL,
    "id" TEXT NOT NULL,
    "directionCode" TEXT NOT NULL,
    "directionLabel" TEXT,
    "infrastructureBlockId" INTEGER NOT NULL,
    "energyBlockId" INTEGER NOT NULL,
    "controlCommandBlockId" INTEGER NOT NULL,
    "localBlockId" INTEGER NOT NULL,
    "validFrom" TEXT,
    "validTo" TEXT,
    "spellings" TEXT,

    CONSTRAINT "SectionTrack_pkey" PRIMARY KEY ("inventoryId","ordinal")
);

-- CreateTable
CREATE TABLE "OperationalPoint" (
    "inventoryId" INTEGER NOT NULL,
    "ordinal" INTEGER NOT NULL,
    "lastOrdinal" INTEGER NOT NULL,
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "typeCode" TEXT NOT NULL,
    "typeLabel" TEXT,
    "latitude" DOUBLE PRECISION NOT NULL,
    "longitude" DOUBLE PRECISION NOT NULL,
    "railwayLocations" TEXT NOT NULL,
    "blockId" INTEGER NOT NULL,
    "validFrom" TEXT,
    "validTo" TEXT,
    "spellings" TEXT,

    CONSTRAINT "OperationalPoint_pkey" PRIMARY KEY ("inventoryId","ordinal")
);

-- CreateTable
CREATE TABLE "PointTrack" (
    "inventoryId" INTEGER NOT NULL,
    "ordinal" INTEGER NOT NULL,
    "pointOrdinal" INTEGER NOT NULL,
    "manager" TEXT NOT NULL,
    "id" TEXT,
    "blockId" INTEGER NOT NULL,
    "validFrom" TEXT,
    "validTo" TEXT,
    "spellings" TEXT,

    CONSTRAINT "PointTrack_pkey" PRIMARY KEY ("inventoryId","ordinal")
);

-- CreateTable
CREATE TABLE "Platform" (
    "inventoryId" INTEGER NOT NULL,
    "ordinal" INTEGER NOT NULL,
    "pointTrackOrdinal" INTEGER NOT NULL,
    "manager" TEXT NOT NULL,
    "id" TEXT NOT NULL,
    "blockId" INTEGER NOT NULL,
    "validFrom" TEXT,
    "validTo" TEXT,
    "spellings" TEXT,

    CONSTRAINT "Platform_pkey" PRIMARY KEY ("inventoryId","ordinal")
);

-- CreateTable
CREATE TABLE "Siding" (
    "inventoryId" INTEGER NOT NULL,
    "ordinal" INTEGER NOT NULL,
    "pointOrdinal" INTEGER NOT NULL,
    "manager" TEXT NOT NULL,
    "id" TEXT NOT NULL,
    "blockId" INTEGER NOT NULL,
    "validFrom" TEXT,
    "validTo" TEXT,
    "spellings" TEXT,

    CONSTRAINT "Siding_pkey" PRIMARY KEY ("inventoryId","ordinal")
);

-- CreateTable
CREATE TABLE "Tunnel" (
    "inventoryId" INTEGER NOT NULL,
    "ordinal" INTEGER NOT NULL,
    "sectionTrackOrdinal" INTEGER,
    "pointTrackOrdinal" INTEGER,
    "sidingOrdinal" INTEGER,
    "manager" TEXT NOT NULL,
    "id" TEXT,
    "portals" TEXT,
    "blockId" INTEGER NOT NULL,
    "validFrom" TEXT,
    "validTo" TEXT,
    "spellings" TEXT,

    CONSTRAINT "Tunnel_pkey" PRIMARY KEY ("inventoryId","ordinal")
);

-- CreateTable
CREATE TABLE "ValueBlock" (
    "id" SERIAL NOT NULL,
    "hash" TEXT NOT NULL,

    CONSTRAINT "ValueBlock_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ParameterValue" (
    "blockId" INTEGER NOT NULL,
    "position" INTEGER NOT NULL,
    "statedId" TEXT NOT NULL,
    "applicable" TEXT NOT NULL,
    "value" TEXT,
    "label" TEXT,
    "setName" TEXT,
    "locationPoints" TEXT,

    CONSTRAINT "ParameterValue_pkey" PRIMARY KEY ("blockId","position")
);

-- CreateTable
CREATE TABLE "Parameter" (
    "element" TEXT NOT NULL,
    "statedId" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "table1" TEXT,
    "xmlId" TEXT,
    "unit" TEXT,

    CONSTRAINT "Parameter_pkey" PRIMARY KEY ("element","statedId")
);

-- CreateTable
CREATE TABLE "FleetEntry" (
    "id" TEXT NOT NULL,
    "company" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "content" TEXT NOT NULL,
    "savedBy" TEXT NOT NULL,
    "savedAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "FleetEntry_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Decision" (
    "id" TEXT NOT NULL,
    "company" TEXT NOT NULL,
    "content" TEXT NOT NULL,
    "recordedBy" TEXT NOT NULL,
    "recordedAt" TIMESTAMP(3) NOT NULL,
    "withdrawnBy" TEXT,
    "withdrawnAt" TIMESTAMP(3),

    CONSTRAINT "Decision_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "SavedReport" (
    "id" TEXT NOT NULL,
    "company" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "summary" TEXT NOT NULL,
    "content" TEXT NOT NULL,
    "savedBy" TEXT NOT NULL,
    "savedAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "SavedReport_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "WatchedRoute" (
    "id" TEXT NOT NULL,
    "company" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "question" TEXT NOT NULL,
    "result" TEXT NOT NULL,
    "edition" INTEGER NOT NULL,
    "date" TEXT NOT NULL,
    "savedBy" TEXT NOT NULL,
    "savedAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "WatchedRoute_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "WatchChange" (
    "id" TEXT NOT NULL,
    "routeId" TEXT NOT NULL,
    "edition" INTEGER NOT NULL,
    "date" TEXT NOT NULL,
    "content" TEXT NOT NULL,
    "noticedAt" TIMESTAMP(3) NOT NULL,
    "seenAt" TIMESTAMP(3),

    CONSTRAINT "WatchChange_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "WatchFeed" (
    "accountId" TEXT NOT NULL,
    "keyHash" TEXT NOT NULL,
    "createdAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "WatchFeed_pkey" PRIMARY KEY ("accountId")
);

-- CreateIndex
CREATE UNIQUE INDEX "User_email_key" ON "User"("email");

-- CreateIndex
CREATE UNIQUE INDEX "Session_token_key" ON "Session"("token");

-- CreateIndex
CREATE INDEX "Session_userId_idx" ON "Session"("userId");

-- CreateIndex
CREATE INDEX "Credential_userId_idx" ON "Credential"("userId");

-- CreateIndex
CREATE UNIQUE INDEX "Credential_providerId_accountId_key" ON "Credential"("providerId", "accountId");

-- CreateIndex
CREATE INDEX "Verification_identifier_idx" ON "Verification"("identifier");

-- CreateIndex
CREATE INDEX "TwoFactor_userId_idx" ON "TwoFactor"("userId");

-- CreateIndex
CREATE UNIQUE INDEX "ApiToken_hash_key" ON "ApiToken"("hash");

-- CreateIndex
CREATE INDEX "ApiToken_userId_idx" ON "ApiToken"("userId");

-- CreateIndex
CREATE UNIQUE INDEX "Invitation_userId_key" ON "Invitation"("userId");

-- CreateIndex
CREATE INDEX "Draft_datasetId_idx" ON "Draft"("datasetId");

-- CreateIndex
CREATE INDEX "Release_datasetId_idx" ON "Release"("datasetId");

-- CreateIndex
CREATE INDEX "SectionTrack_infrastructureBlockId_idx" ON "SectionTrack"("infrastructureBlockId");

-- CreateIndex
CREATE INDEX "SectionTrack_energyBlockId_idx" ON "SectionTrack"("energyBlockId");

-- CreateIndex
CREATE INDEX "SectionTrack_controlCommandBlockId_idx" ON "SectionTrack"("controlCommandBlockId");

-- CreateIndex
CREATE INDEX "SectionTrack_localBlockId_idx" ON "SectionTrack"("localBlockId");

-- CreateIndex
CREATE INDEX "OperationalPoint_blockId_idx" ON "OperationalPoint"("blockId");

-- CreateIndex
CREATE INDEX "PointTrack_blockId_idx" ON "PointTrack"("blockId");

-- CreateIndex
CREATE INDEX "Platform_blockId_idx" ON "Platform"("blockId");

-- CreateIndex
CREATE INDEX "Siding_blockId_idx" ON "Siding"("blockId");

-- CreateIndex
CREATE INDEX "Tunnel_blockId_idx" ON "Tunnel"("blockId");

-- CreateIndex
CREATE UNIQUE INDEX "ValueBlock_hash_key" ON "ValueBlock"("hash");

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

-- AddForeignKey
ALTER TABLE "Session" ADD CONSTRAINT "Session_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Credential" ADD CONSTRAINT "Credential_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "TwoFactor" ADD CONSTRAINT "TwoFactor_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ApiToken" ADD CONSTRAINT "ApiToken_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Invitation" ADD CONSTRAINT "Invitation_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Draft" ADD CONSTRAINT "Draft_baseInventoryId_fkey" FOREIGN KEY ("baseInventoryId") REFERENCES "Inventory"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Draft" ADD CONSTRAINT "Draft_checkedInventoryId_fkey" FOREIGN KEY ("checkedInventoryId") REFERENCES "Inventory"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DraftElement" ADD CONSTRAINT "DraftElement_draftId_fkey" FOREIGN KEY ("draftId") REFERENCES "Draft"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DraftEdit" ADD CONSTRAINT "DraftEdit_draftId_fkey" FOREIGN KEY ("draftId") REFERENCES "Draft"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DraftFinding" ADD CONSTRAINT "DraftFinding_draftId_fkey" FOREIGN KEY ("draftId") REFERENCES "Draft"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Confirmation" ADD CONSTRAINT "Confirmation_datasetId_fkey" FOREIGN KEY ("datasetId") REFERENCES "Dataset"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Dataset" ADD CONSTRAINT "Dataset_stateCode_fkey" FOREIGN KEY ("stateCode") REFERENCES "MemberState"("code") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Release" ADD CONSTRAINT "Release_datasetId_fkey" FOREIGN KEY ("datasetId") REFERENCES "Dataset"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Release" ADD CONSTRAINT "Release_inventoryId_fkey" FOREIGN KEY ("inventoryId") REFERENCES "Inventory"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Inventory" ADD CONSTRAINT "Inventory_importJobId_fkey" FOREIGN KEY ("importJobId") REFERENCES "ImportJob"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SectionOfLine" ADD CONSTRAINT "SectionOfLine_inventoryId_fkey" FOREIGN KEY ("inventoryId") REFERENCES "Inventory"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SectionTrack" ADD CONSTRAINT "SectionTrack_inventoryId_fkey" FOREIGN KEY ("inventoryId") REFERENCES "Inventory"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SectionTrack" ADD CONSTRAINT "SectionTrack_inventoryId_sectionOrdinal_fkey" FOREIGN KEY ("inventoryId", "sectionOrdinal") REFERENCES "SectionOfLine"("inventoryId", "ordinal") ON DELETE NO ACTION ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "SectionTrack" ADD CONSTRAINT "SectionTrack_infrastructureBlockId_fkey" FOREIGN KEY ("infrastructureBlockId") REFERENCES "ValueBlock"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SectionTrack" ADD CONSTRAINT "SectionTrack_energyBlockId_fkey" FOREIGN KEY ("energyBlockId") REFERENCES "ValueBlock"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SectionTrack" ADD CONSTRAINT "SectionTrack_controlCommandBlockId_fkey" FOREIGN KEY ("controlCommandBlockId") REFERENCES "ValueBlock"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SectionTrack" ADD CONSTRAINT "SectionTrack_localBlockId_fkey" FOREIGN KEY ("localBlockId") REFERENCES "ValueBlock"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "OperationalPoint" ADD CONSTRAINT "OperationalPoint_inventoryId_fkey" FOREIGN KEY ("inventoryId") REFERENCES "Inventory"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "OperationalPoint" ADD CONSTRAINT "OperationalPoint_blockId_fkey" FOREIGN KEY ("blockId") REFERENCES "ValueBlock"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PointTrack" ADD CONSTRAINT "PointTrack_inventoryId_fkey" FOREIGN KEY ("inventoryId") REFERENCES "Inventory"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PointTrack" ADD CONSTRAINT "PointTrack_inventoryId_pointOrdinal_fkey" FOREIGN KEY ("inventoryId", "pointOrdinal") REFERENCES "OperationalPoint"("inventoryId", "ordinal") ON DELETE NO ACTION ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "PointTrack" ADD CONSTRAINT "PointTrack_blockId_fkey" FOREIGN KEY ("blockId") REFERENCES "ValueBlock"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Platform" ADD CONSTRAINT "Platform_inventoryId_fkey" FOREIGN KEY ("inventoryId") REFERENCES "Inventory"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Platform" ADD CONSTRAINT "Platform_inventoryId_pointTrackOrdinal_fkey" FOREIGN KEY ("inventoryId", "pointTrackOrdinal") REFERENCES "PointTrack"("inventoryId", "ordinal") ON DELETE NO ACTION ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "Platform" ADD CONSTRAINT "Platform_blockId_fkey" FOREIGN KEY ("blockId") REFERENCES "ValueBlock"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Siding" ADD CONSTRAINT "Siding_inventoryId_fkey" FOREIGN KEY ("inventoryId") REFERENCES "Inventory"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Siding" ADD CONSTRAINT "Siding_inventoryId_pointOrdinal_fkey" FOREIGN KEY ("inventoryId", "pointOrdinal") REFERENCES "OperationalPoint"("inventoryId", "ordinal") ON DELETE NO ACTION ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "Siding" ADD CONSTRAINT "Siding_blockId_fkey" FOREIGN KEY ("blockId") REFERENCES "ValueBlock"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Tunnel" ADD CONSTRAINT "Tunnel_inventoryId_fkey" FOREIGN KEY ("inventoryId") REFERENCES "Inventory"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Tunnel" ADD CONSTRAINT "Tunnel_inventoryId_sectionTrackOrdinal_fkey" FOREIGN KEY ("inventoryId", "sectionTrackOrdinal") REFERENCES "SectionTrack"("inventoryId", "ordinal") ON DELETE NO ACTION ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "Tunnel" ADD CONSTRAINT "Tunnel_inventoryId_pointTrackOrdinal_fkey" FOREIGN KEY ("inventoryId", "pointTrackOrdinal") REFERENCES "PointTrack"("inventoryId", "ordinal") ON DELETE NO ACTION ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "Tunnel" ADD CONSTRAINT "Tunnel_inventoryId_sidingOrdinal_fkey" FOREIGN KEY ("inventoryId", "sidingOrdinal") REFERENCES "Siding"("inventoryId", "ordinal") ON DELETE NO ACTION ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "Tunnel" ADD CONSTRAINT "Tunnel_blockId_fkey" FOREIGN KEY ("blockId") REFERENCES "ValueBlock"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ParameterValue" ADD CONSTRAINT "ParameterValue_blockId_fkey" FOREIGN KEY ("blockId") REFERENCES "ValueBlock"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "WatchChange" ADD CONSTRAINT "WatchChange_routeId_fkey" FOREIGN KEY ("routeId") REFERENCES "WatchedRoute"("id") ON DELETE CASCADE ON UPDATE CASCADE;

CREATE VIEW parameter_values AS
WITH blocks (inventory, element, ordinal, element_id, block) AS (
  SELECT e."inventoryId", 'section-track', e."ordinal", e."id", e."infrastructureBlockId" FROM "SectionTrack" e
  UNION ALL SELECT e."inventoryId", 'section-track', e."ordinal", e."id", e."energyBlockId" FROM "SectionTrack" e
  UNION ALL SELECT e."inventoryId", 'section-track', e."ordinal", e."id", e."controlCommandBlockId" FROM "SectionTrack" e
  UNION ALL SELECT e."inventoryId", 'section-track', e."ordinal", e."id", e."localBlockId" FROM "SectionTrack" e
  UNION ALL SELECT e."inventoryId", 'point', e."ordinal", e."id", e."blockId" FROM "OperationalPoint" e
  UNION ALL SELECT e."inventoryId", 'point-track', e."ordinal", e."id", e."blockId" FROM "PointTrack" e
  UNION ALL SELECT e."inventoryId", 'platform', e."ordinal", e."id", e."blockId" FROM "Platform" e
  UNION ALL SELECT e."inventoryId", 'siding', e."ordinal", e."id", e."blockId" FROM "Siding" e
  UNION ALL SELECT e."inventoryId",
    CASE WHEN e."sectionTrackOrdinal" IS NOT NULL THEN 'section-tunnel'
      WHEN e."pointTrackOrdinal" IS NOT NULL THEN 'point-tunnel' ELSE 'siding-tunnel' END,
    e."ordinal", e."id", e."blockId" FROM "Tunnel" e
)
SELECT r."datasetId" AS dataset, r."edition" AS edition, b.element, b.ordinal, b.element_id,
  CASE WHEN b.element LIKE 'section%' THEN (
    SELECT s."line" || ': ' || s."start" || ' - ' || s."end" FROM "SectionOfLine" s
    WHERE s."inventoryId" = b.inventory AND s."ordinal" <= b.ordinal ORDER BY s."ordinal" DESC LIMIT 1
  ) ELSE (
    SELECT o."id" FROM "OperationalPoint" o
    WHERE o."inventoryId" = b.inventory AND o."ordinal" <= b.ordinal ORDER BY o."ordinal" DESC LIMIT 1
  ) END AS place,
  v."statedId" AS stated_id, p."table1" AS table1, p."xmlId" AS xml_id, p."name" AS name, p."unit" AS unit,
  trim(v."applicable") AS applicable, v."value" AS value, v."label" AS label, v."setName" AS set_name
FROM "Release" r
JOIN blocks b ON b.inventory = r."inventoryId"
JOIN "ParameterValue" v ON v."blockId" = b.block
LEFT JOIN "Parameter" p ON p."element" = b.element AND p."statedId" = trim(v."statedId");

CREATE FUNCTION refuse_change_of_audit() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN RAISE EXCEPTION 'The audit log is append-only.'; END $$;

CREATE TRIGGER audit_entries_stay BEFORE UPDATE OR DELETE ON "AuditEntry"
FOR EACH ROW EXECUTE FUNCTION refuse_change_of_audit();
