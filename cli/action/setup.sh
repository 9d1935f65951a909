#!/usr/bin/env bash
# Readies the Action's own folder, and leaves the Node of the job's later steps as it was.
#   setup.sh find      sets the output `node` to one that will do, if the machine has any
#   setup.sh install   installs the runtime dependencies with $CASTLINT_NODE, else with the one from actions/setup-node
#   setup.sh cache     names the folder and the keys of the cache for the scan that $CASTLINT_SCAN describes
set -euo pipefail
unset NODE_OPTIONS NODE_ENV

# The same bound as `engines` in package.json.
is_usable() {
  [ -x "$1" ] && PATH="$(dirname "$1"):$PATH" command -v npm >/dev/null &&
    "$1" -e 'var v = process.versions.node.split(".").map(Number); process.exit(v[0] * 1000 + v[1] >= 20019 ? 0 : 1)' \
      >/dev/null 2>&1
}

find_node() {
  local candidate links tool
  for candidate in "$(command -v node || true)" "${RUNNER_TOOL_CACHE:-}"/node/*/*/{bin/node,node.exe}; do
    if is_usable "$candidate"; then
      echo "node=$candidate" >>"$GITHUB_OUTPUT"
      return
    fi
  done
  echo 'castlint needs Node 20.19 or later with npm, and this machine has none: fetching one.'
  command -v node >/dev/null || return 0
  # actions/setup-node will put its Node first on the PATH. Links bring the job's own back without moving other tools.
  if [ "${RUNNER_OS:-}" = Windows ]; then
    links=$(cygpath -w "$(dirname "$(command -v node)")")
  else
    links=$(mktemp -d "$RUNNER_TEMP/castlint-node-XXXXXX")
    for tool in node npm npx corepack; do
      if candidate=$(command -v "$tool"); then ln -s "$candidate" "$links/$tool"; fi
    done
  fi
  echo "restore=$links" >>"$GITHUB_OUTPUT"
}

install() {
  local node=${CASTLINT_NODE:-$(command -v node)} stamp=node_modules/.castlint-lock.json
  echo "node=$node" >>"$GITHUB_OUTPUT"
  [ -z "${CASTLINT_RESTORE:-}" ] || echo "$CASTLINT_RESTORE" >>"$GITHUB_PATH"
  cd "$GITHUB_ACTION_PATH"
  if cmp -s package-lock.json "$stamp"; then return; fi
  # The machine's own registry and proxy still apply. The file that a job sets up for publishing does not, and the
  # flags overrule every setting that would change what is installed, or where.
  unset NPM_CONFIG_USERCONFIG
  PATH="$(dirname "$node"):$PATH" npm ci --omit=dev --ignore-scripts --include=prod --global=false \
    --location=project --workspaces=false --dry-run=false --package-lock=true --legacy-peer-deps=false \
    --install-strategy=hoisted --engine-strict=false --no-audit --no-fund --no-update-notifier --loglevel=error
  cp package-lock.json "$stamp"
}

# A saved cache cannot be changed, so each commit saves its own and starts from the latest one of the same scan.
name_cache() {
  local scan prefix
  scan=$("$CASTLINT_NODE" -p 'require("crypto").createHash("sha256").update(process.env.CASTLINT_SCAN).digest("hex")')
  prefix="castlint-${RUNNER_OS:-}-${scan:0:16}-"
  printf '%s\n' "folder=$RUNNER_TEMP/castlint-cache-${scan:0:16}" "prefix=$prefix" "key=$prefix${GITHUB_SHA:-}" >>"$GITHUB_OUTPUT"
}

case "${1:-}" in
  find) find_node ;;
  install) install ;;
  cache) name_cache ;;
  *) echo 'usage: setup.sh find|install|cache' >&2 && exit 2 ;;
esac
