#!/usr/bin/env bash
# Installs the Debian packages that the editor tests need and this machine lacks. Run it as root.
set -euo pipefail

# Pairs of a command and its package. The last three build code-server's native modules.
needs=(chromium:chromium nvim:neovim rg:ripgrep ip:iproute2 g++:g++ make:make python3:python3)
missing=()
for need in "${needs[@]}"; do
  command -v "${need%%:*}" >/dev/null || missing+=("${need##*:}")
done

if ((${#missing[@]})); then
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "${missing[@]}" >/dev/null
fi
