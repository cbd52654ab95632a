#!/usr/bin/env bash
# Installs the built package outside the checkout, and does the main job with it as a user who cannot write there.
# With an argument, such as a git URL, it installs that in place of the tarball.
set -euo pipefail
cd "$(dirname "$0")/../.."

place="$(mktemp -d)"
trap 'kill "${server:-}" 2>/dev/null || true; rm -rf "$place"' EXIT
chmod 755 "$place"
source="${1:-$place/$(npm pack --silent --ignore-scripts --pack-destination "$place")}"

cd "$place"
npm install --silent --prefer-offline --no-audit --no-fund --prefix "$place/program" "$source"
mkdir work

as_user=()
if [ "$(id -u)" = 0 ]; then
  chown nobody work
  as_user=(setpriv --reuid nobody --regid nogroup --clear-groups)
fi
cd work
rinf=("${as_user[@]}" env -i "PATH=$PATH" "$place/program/node_modules/.bin/rinf")

"${rinf[@]}" generate --points 300 --out files >/dev/null
"${rinf[@]}" import files/*-NL* >/dev/null
"${rinf[@]}" serve --port 0 --json >"$place/started.json" 2>"$place/log.jsonl" &
server=$!
until grep -q '}' "$place/started.json"; do
  kill -0 "$server" || { cat "$place/log.jsonl"; exit 1; }
  sleep 0.2
done

url="$(node -p "require('$place/started.json').url")"
expect() { curl --silent --show-error --fail "$url$1" | grep --binary-files=text -c -- "$2" >/dev/null || { echo "$1 lacks $2"; cat "$place/log.jsonl"; exit 1; }; }
id_of() { curl --silent "$url/api/v1/points?q=$1" | node -p "JSON.parse(fs.readFileSync(0)).items[0].id"; }
from="$(id_of Amsterdam)"
to="$(id_of Rotterdam)"
journey="from=$from&to=$to&train=freight"

expect /api/v1/ready '"edition":[1-9]'
expect "/route?$journey" "$to"
expect "/api/v1/routes/report?$journey&format=pdf" '^%PDF'
expect /api/v1/map/base/coarse '"land"'
expect /metrics '^rinf_edition [1-9]'

kill -TERM "$server"
wait "$server"
grep -q '"msg":"stopping"' "$place/log.jsonl"
if grep '"level":"error"' "$place/log.jsonl"; then exit 1; fi
echo "The installed package imports, serves and stops."
