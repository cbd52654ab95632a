# Checked with `docker compose config`, but never run: no container engine was at hand.
# Put POSTGRES_PASSWORD (letters and digits) in deploy/.env, then: docker compose -f deploy/compose.yaml up
name: rinf

services:
  portal:
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    init: true
    restart: unless-stopped
    environment:
      DATABASE_URL: postgres://rinf:${POSTGRES_PASSWORD:?}@database/rinf
      RINF_URL: ${RINF_URL:-}
      RINF_PROXIES: ${RINF_PROXIES:-0}
    ports: ["127.0.0.1:3000:3000"]
    volumes: ["uploads:/var/lib/rinf"]
    depends_on:
      database:
        condition: service_healthy

  database:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: rinf
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    volumes: ["database:/var/lib/postgresql/data"]
    healthcheck:
      test: ["CMD", "pg_isready", "--host", "127.0.0.1", "--username", "rinf"]
      interval: 5s

volumes:
  database:
  uploads:
