#!/usr/bin/env bash
# Builds the playground in build-web/site. `./dev web` installs what this needs.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")"
out=../build-web

build_engine() {
  # Debian's Emscripten keeps its own modules where only Debian's node looks.
  export NODE_PATH=/usr/share/nodejs${NODE_PATH:+:$NODE_PATH}
  [[ -f $out/build.ninja ]] || emcmake cmake -S .. -B $out -G Ninja --log-level=WARNING \
    -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=0 >/dev/null
  cmake --build $out -j "$(nproc)"
}

install_modules() {
  [[ node_modules/.package-lock.json -nt package-lock.json ]] || npm ci --no-audit --no-fund --ignore-scripts
}

write_licences() {
  local module
  cat ../LICENSE ../LICENSES/*
  for module in $(npm ls --omit=dev --all --parseable | tail -n +2); do
    printf '\n\n== %s\n\n' "${module##*/node_modules/}"
    cat "$module/LICENSE"
  done
}

build_page() {
  rm -rf $out/site
  npx esbuild src/index.html src/icon.svg src/main.ts style=src/styles/all.css worker=src/engine/worker.ts \
    --bundle --minify --target=es2022 --log-level=warning --outdir=$out/site '--entry-names=[name]' \
    --loader:.html=copy --loader:.svg=copy --loader:.bas=text --loader:.wasm=file --alias:built=$out
  write_licences >$out/site/licences.txt
}

install_modules &
build_engine
wait $!
build_page
