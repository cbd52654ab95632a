# Untried: no container engine was at hand. The same steps, from `npm pack` on, are tested without one.
FROM node:20-bookworm-slim AS build
WORKDIR /source
COPY . .
RUN npm ci && npm run build && npm pack --pack-destination /tmp

FROM node:20-bookworm-slim
COPY --from=build /tmp/rinf-portal-*.tgz /tmp/
RUN npm install --global --ignore-scripts /tmp/rinf-portal-*.tgz && npm cache clean --force \
    && install -d -o node /var/lib/rinf
USER node
ENV RINF_DATA=/var/lib/rinf
VOLUME /var/lib/rinf
EXPOSE 3000
HEALTHCHECK --start-period=60s CMD ["node", "-e", "fetch('http://127.0.0.1:3000/api/v1/ready').then((r) => process.exit(r.ok ? 0 : 1))"]
ENTRYPOINT ["rinf"]
CMD ["serve", "--host", "0.0.0.0"]
