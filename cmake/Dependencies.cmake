find_package(Threads REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core Widgets PrintSupport Svg)
find_package(QCustomPlotQt6 REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_path(SPECTRA_INCLUDE_DIR Spectra/SymEigsSolver.h REQUIRED)
find_path(CGAL_INCLUDE_DIR CGAL/Delaunay_mesher_2.h REQUIRED)

# Plain library files keep the installed CMake package free of their find modules.
find_library(NLOPT_LIBRARY nlopt REQUIRED)
find_library(DXFLIB_LIBRARY dxflib REQUIRED)
find_library(ZIP_LIBRARY zip REQUIRED)
find_library(GMP_LIBRARY gmp REQUIRED)
find_library(MPFR_LIBRARY mpfr REQUIRED)
