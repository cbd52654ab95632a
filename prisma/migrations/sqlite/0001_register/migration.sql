CREATE TABLE "MemberState" (
    "code" TEXT NOT NULL PRIMARY KEY
);

CREATE TABLE "Dataset" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "stateCode" TEXT NOT NULL,
    CONSTRAINT "Dataset_stateCode_fkey" FOREIGN KEY ("stateCode") REFERENCES "MemberState" ("code") ON DELETE RESTRICT ON UPDATE CASCADE
);

CREATE TABLE "Release" (
    "edition" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "datasetId" TEXT NOT NULL,
    "inventoryId" INTEGER NOT NULL,
    "effectiveFrom" TEXT NOT NULL,
    "publishedAt" DATETIME NOT NULL,
    "hash" TEXT NOT NULL,
    "source" TEXT NOT NULL,
    "version" TEXT NOT NULL,
    "counts" TEXT NOT NULL,
    "policy" TEXT NOT NULL,
    "report" TEXT NOT NULL,
    CONSTRAINT "Release_datasetId_fkey" FOREIGN KEY ("datasetId") REFERENCES "Dataset" ("id") ON DELETE RESTRICT ON UPDATE CASCADE,
    CONSTRAINT "Release_inventoryId_fkey" FOREIGN KEY ("inventoryId") REFERENCES "Inventory" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);

CREATE TABLE "Inventory" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "importJobId" INTEGER NOT NULL,
    CONSTRAINT "Inventory_importJobId_fkey" FOREIGN KEY ("importJobId") REFERENCES "ImportJob" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);

CREATE TABLE "ImportJob" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "source" TEXT NOT NULL,
    "status" TEXT NOT NULL,
    "startedAt" DATETIME NOT NULL,
    "leaseUntil" DATETIME NOT NULL
);

CREATE TABLE "SectionOfLine" (
    "inventoryId" INTEGER NOT NULL,
    "ordinal" INTEGER NOT NULL,
    "lastOrdinal" INTEGER NOT NULL,
    "manager" TEXT NOT NULL,
    "line" TEXT NOT NULL,
    "start" TEXT NOT NULL,
    "end" TEXT NOT NULL,
    "lengthKilometres" REAL NOT NULL,
    "natureCode" TEXT NOT NULL,
    "natureLabel" TEXT,
    "valuesRequired" INTEGER NOT NULL,
    "valuesMet" INTEGER NOT NULL,
    "validFrom" TEXT,
    "validTo" TEXT,
    "spellings" TEXT,

    PRIMARY KEY ("inventoryId", "ordinal"),
    CONSTRAINT "SectionOfLine_inventoryId_fkey" FOREIGN KEY ("inventoryId") REFERENCES "Inventory" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
) WITHOUT ROWID;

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

    PRIMARY KEY ("inventoryId", "ordinal"),
    CONSTRAINT "SectionTrack_inventoryId_fkey" FOREIGN KEY ("inventoryId") REFERENCES "Inventory" ("id") ON DELETE RESTRICT ON UPDATE CASCADE,
    CONSTRAINT "SectionTrack_inventoryId_sectionOrdinal_fkey" FOREIGN KEY ("inventoryId", "sectionOrdinal") REFERENCES "SectionOfLine" ("inventoryId", "ordinal") ON DELETE NO ACTION ON UPDATE NO ACTION,
    CONSTRAINT "SectionTrack_infrastructureBlockId_fkey" FOREIGN KEY ("infrastructureBlockId") REFERENCES "ValueBlock" ("id") ON DELETE RESTRICT ON UPDATE CASCADE,
    CONSTRAINT "SectionTrack_energyBlockId_fkey" FOREIGN KEY ("energyBlockId") REFERENCES "ValueBlock" ("id") ON DELETE RESTRICT ON UPDATE CASCADE,
    CONSTRAINT "SectionTrack_controlCommandBlockId_fkey" FOREIGN KEY ("controlCommandBlockId") REFERENCES "ValueBlock" ("id") ON DELETE RESTRICT ON UPDATE CASCADE,
    CONSTRAINT "SectionTrack_localBlockId_fkey" FOREIGN KEY ("localBlockId") REFERENCES "ValueBlock" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
) WITHOUT ROWID;

CREATE TABLE "OperationalPoint" (
    "inventoryId" INTEGER NOT NULL,
    "ordinal" INTEGER NOT NULL,
    "lastOrdinal" INTEGER NOT NULL,
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "typeCode" TEXT NOT NULL,
    "typeLabel" TEXT,
    "latitude" REAL NOT NULL,
    "longitude" REAL NOT NULL,
    "railwayLocations" TEXT NOT NULL,
    "blockId" INTEGER NOT NULL,
    "validFrom" TEXT,
    "validTo" TEXT,
    "spellings" TEXT,

    PRIMARY KEY ("inventoryId", "ordinal"),
    CONSTRAINT "OperationalPoint_inventoryId_fkey" FOREIGN KEY ("inventoryId") REFERENCES "Inventory" ("id") ON DELETE RESTRICT ON UPDATE CASCADE,
    CONSTRAINT "OperationalPoint_blockId_fkey" FOREIGN KEY ("blockId") REFERENCES "ValueBlock" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
) WITHOUT ROWID;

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

    PRIMARY KEY ("inventoryId", "ordinal"),
    CONSTRAINT "PointTrack_inventoryId_fkey" FOREIGN KEY ("inventoryId") REFERENCES "Inventory" ("id") ON DELETE RESTRICT ON UPDATE CASCADE,
    CONSTRAINT "PointTrack_inventoryId_pointOrdinal_fkey" FOREIGN KEY ("inventoryId", "pointOrdinal") REFERENCES "OperationalPoint" ("inventoryId", "ordinal") ON DELETE NO ACTION ON UPDATE NO ACTION,
    CONSTRAINT "PointTrack_blockId_fkey" FOREIGN KEY ("blockId") REFERENCES "ValueBlock" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
) WITHOUT ROWID;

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

    PRIMARY KEY ("inventoryId", "ordinal"),
    CONSTRAINT "Platform_inventoryId_fkey" FOREIGN KEY ("inventoryId") REFERENCES "Inventory" ("id") ON DELETE RESTRICT ON UPDATE CASCADE,
    CONSTRAINT "Platform_inventoryId_pointTrackOrdinal_fkey" FOREIGN KEY ("inventoryId", "pointTrackOrdinal") REFERENCES "PointTrack" ("inventoryId", "ordinal") ON DELETE NO ACTION ON UPDATE NO ACTION,
    CONSTRAINT "Platform_blockId_fkey" FOREIGN KEY ("blockId") REFERENCES "ValueBlock" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
) WITHOUT ROWID;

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

    PRIMARY KEY ("inventoryId", "ordinal"),
    CONSTRAINT "Siding_inventoryId_fkey" FOREIGN KEY ("inventoryId") REFERENCES "Inventory" ("id") ON DELETE RESTRICT ON UPDATE CASCADE,
    CONSTRAINT "Siding_inventoryId_pointOrdinal_fkey" FOREIGN KEY ("inventoryId", "pointOrdinal") REFERENCES "OperationalPoint" ("inventoryId", "ordinal") ON DELETE NO ACTION ON UPDATE NO ACTION,
    CONSTRAINT "Siding_blockId_fkey" FOREIGN KEY ("blockId") REFERENCES "ValueBlock" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
) WITHOUT ROWID;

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

    PRIMARY KEY ("inventoryId", "ordinal"),
    CONSTRAINT "Tunnel_inventoryId_fkey" FOREIGN KEY ("inventoryId") REFERENCES "Inventory" ("id") ON DELETE RESTRICT ON UPDATE CASCADE,
    CONSTRAINT "Tunnel_inventoryId_sectionTrackOrdinal_fkey" FOREIGN KEY ("inventoryId", "sectionTrackOrdinal") REFERENCES "SectionTrack" ("inventoryId", "ordinal") ON DELETE NO ACTION ON UPDATE NO ACTION,
    CONSTRAINT "Tunnel_inventoryId_pointTrackOrdinal_fkey" FOREIGN KEY ("inventoryId", "pointTrackOrdinal") REFERENCES "PointTrack" ("inventoryId", "ordinal") ON DELETE NO ACTION ON UPDATE NO ACTION,
    CONSTRAINT "Tunnel_inventoryId_sidingOrdinal_fkey" FOREIGN KEY ("inventoryId", "sidingOrdinal") REFERENCES "Siding" ("inventoryId", "ordinal") ON DELETE NO ACTION ON UPDATE NO ACTION,
    CONSTRAINT "Tunnel_blockId_fkey" FOREIGN KEY ("blockId") REFERENCES "ValueBlock" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
) WITHOUT ROWID;

CREATE TABLE "ValueBlock" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "hash" TEXT NOT NULL
);

CREATE TABLE "ParameterValue" (
    "blockId" INTEGER NOT NULL,
    "position" INTEGER NOT NULL,
    "statedId" TEXT NOT NULL,
    "applicable" TEXT NOT NULL,
    "value" TEXT,
    "label" TEXT,
    "setName" TEXT,
    "locationPoints" TEXT,

    PRIMARY KEY ("blockId", "position"),
    CONSTRAINT "ParameterValue_blockId_fkey" FOREIGN KEY ("blockId") REFERENCES "ValueBlock" ("id") ON DELETE CASCADE ON UPDATE CASCADE
) WITHOUT ROWID;

CREATE TABLE "Parameter" (
    "element" TEXT NOT NULL,
    "statedId" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "table1" TEXT,
    "xmlId" TEXT,
    "unit" TEXT,

    PRIMARY KEY ("element", "statedId")
) WITHOUT ROWID;

CREATE INDEX "Release_datasetId_idx" ON "Release"("datasetId");

CREATE INDEX "SectionTrack_infrastructureBlockId_idx" ON "SectionTrack"("infrastructureBlockId");

CREATE INDEX "SectionTrack_energyBlockId_idx" ON "SectionTrack"("energyBlockId");

CREATE INDEX "SectionTrack_controlCommandBlockId_idx" ON "SectionTrack"("controlCommandBlockId");

CREATE INDEX "SectionTrack_localBlockId_idx" ON "SectionTrack"("localBlockId");

CREATE INDEX "OperationalPoint_blockId_idx" ON "OperationalPoint"("blockId");

CREATE INDEX "PointTrack_blockId_idx" ON "PointTrack"("blockId");

CREATE INDEX "Platform_blockId_idx" ON "Platform"("blockId");

CREATE INDEX "Siding_blockId_idx" ON "Siding"("blockId");

CREATE INDEX "Tunnel_blockId_idx" ON "Tunnel"("blockId");

CREATE UNIQUE INDEX "ValueBlock_hash_key" ON "ValueBlock"("hash");

-- One row for each stated value of each element of each release.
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
