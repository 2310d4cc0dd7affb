# Eigen, Spectra and CGAL stay out of the public headers.
include_directories(SYSTEM ${EIGEN3_INCLUDE_DIR} ${SPECTRA_INCLUDE_DIR} ${CGAL_INCLUDE_DIR})

batten_library(base base PUBLIC Threads::Threads)
batten_library(numerics numerics PUBLIC batten_base)
batten_library(geometry geometry PUBLIC batten_numerics)
batten_library(contour contour PUBLIC batten_geometry PRIVATE ${NLOPT_LIBRARY})
batten_library(beam beam PUBLIC batten_geometry)
batten_library(section section PUBLIC batten_geometry PRIVATE ${MPFR_LIBRARY} ${GMP_LIBRARY})
batten_library(design design PUBLIC batten_beam PRIVATE ${NLOPT_LIBRARY})
batten_library(solid solid PUBLIC batten_beam)
batten_library(project project PUBLIC batten_contour batten_section batten_design batten_solid)
batten_library(io io PUBLIC batten_project Qt6::Core PRIVATE ${DXFLIB_LIBRARY} ${ZIP_LIBRARY})

target_compile_definitions(batten_base PRIVATE BATTEN_VERSION="${PROJECT_VERSION}")
target_precompile_headers(batten_io PRIVATE
  <QJsonArray> <QJsonObject> <QString> <algorithm> <functional> <map> <optional> <variant>)

add_library(batten_core INTERFACE)
set_target_properties(batten_core PROPERTIES EXPORT_NAME core)
target_link_libraries(batten_core INTERFACE batten_io)
