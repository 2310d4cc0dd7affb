# shellcheck shell=bash
# The set-up that the scripts share, on Debian 12. Source it; it moves to the project's root.
cd "$(dirname "${BASH_SOURCE[0]}")/.." || exit

build_packages=(g++ cmake ninja-build ccache mold qt6-base-dev qt6-svg-dev libqt6svg6
  qt6-qpa-plugins libgl-dev libqcustomplot-dev libeigen3-dev libspectra-dev libnlopt-dev
  libcgal-dev libdxflib-dev libzip-dev fonts-dejavu-core)
# Independent readers and solvers check what Batten exports; the locales check its numbers.
test_packages=(librapidcheck-dev calculix-ccx python3-ezdxf poppler-utils locales)
benchmark_packages=(libbenchmark-dev libgsl-dev python3-scipy python3-numpy)

# Installs those of the named packages that are missing, with sudo only if need be.
install_missing() {
  if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian, so nothing is installed. Batten needs the equivalents of: $*"
    return
  fi
  local package missing=() as_root=()
  for package in "$@"; do
    if ! dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | grep -qx installed; then
      missing+=("$package")
    fi
  done
  if ((${#missing[@]} == 0)); then
    return
  fi
  if ((EUID != 0)); then
    if ! command -v sudo >/dev/null; then
      echo "Packages are missing and there is no sudo. As root, run: apt-get install ${missing[*]}" >&2
      return 1
    fi
    as_root=(sudo)
  fi
  echo "Installing${as_root[*]:+ with sudo}: ${missing[*]}"
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

# Configures build/ with the given options. A folder made by plain CMake keeps its generator.
configure() {
  if [[ -f build/CMakeCache.txt ]]; then
    cmake -S . -B build --log-level=WARNING "$@"
  else
    cmake --preset release --log-level=WARNING "$@"
  fi
}

build() {
  cmake --build build --parallel "$(nproc)" "$@"
}
