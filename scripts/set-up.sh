# shellcheck shell=bash disable=SC2034
# Sourced by the other scripts: installs what is missing, and builds.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

program_packages=(
  g++ cmake ninja-build
  libcli11-dev libeigen3-dev libfmt-dev libgdal-dev libmuparser-dev libtbb-dev nlohmann-json3-dev
  liblz4-dev libpolyclipping-dev libsnappy-dev libxxhash-dev libzip-dev libzstd-dev zlib1g-dev
  qt6-base-dev libqt6opengl6-dev qt6-qpa-plugins libvtk9-dev
  libgl1-mesa-dri fonts-dejavu-core
)
test_packages=(
  libglpk-dev liblemon-dev locales poppler-utils python3 xvfb xauth
  python3-ezdxf python3-gdal python3-lz4 python3-numpy python3-openpyxl python3-shapely python3-vtk9
  python3-xxhash
)

# With those that they provide: in Debian 13, libqt6opengl6-dev is part of qt6-base-dev.
installed_packages() {
  dpkg-query --show --showformat='${db:Status-Status} ${Package}, ${Provides}\n' |
    sed -n 's/^installed //p' | tr ',' '\n' | awk '{ print $1 }'
}

install_packages() {
  if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian, so nothing is installed. The build needs the likes of: $*" >&2
    return
  fi
  local missing=() package present
  present=$(installed_packages)
  for package in "$@"; do
    grep -qxF "$package" <<<"$present" || missing+=("$package")
  done
  ((${#missing[@]} > 0)) || return 0

  local as_root=()
  if ((EUID != 0)); then
    if ! command -v sudo >/dev/null; then
      echo "As root, run: apt-get install ${missing[*]}" >&2
      return 1
    fi
    as_root=(sudo)
  fi
  echo "Installing ${missing[*]}" >&2
  "${as_root[@]}" apt-get update >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install --yes --no-install-recommends "${missing[@]}" >&2
}

# build ON|OFF [TARGET...]: with or without the tests.
# Warnings are errors only where .ci/run asks: a newer compiler's must not stop a user's build.
build() {
  local tests=$1 strict=${PITWRIGHT_WERROR:-OFF}
  shift
  if ! grep -qsx "PITWRIGHT_TESTS:BOOL=$tests" "$root/build/CMakeCache.txt" ||
    ! grep -qsx "PITWRIGHT_WERROR:BOOL=$strict" "$root/build/CMakeCache.txt" ||
    [[ ! -f $root/build/build.ninja ]]; then
    cmake -S "$root" --preset release -DPITWRIGHT_TESTS="$tests" -DPITWRIGHT_WERROR="$strict" \
      --log-level=WARNING >&2
  fi
  cmake --build "$root/build" --parallel "$(nproc)" ${1:+--target} "$@" >&2
}

# Leaves the tests on or off, as they were.
build_programs() {
  local tests
  tests=$(sed -n 's/^PITWRIGHT_TESTS:BOOL=//p' "$root/build/CMakeCache.txt" 2>/dev/null || true)
  build "${tests:-OFF}" pitwright pitwright-cli
}
