# AUTOMOC overlooks a newly globbed file unless a CMake file changes too, so the list is made one.
function(batten_note_sources target sources)
  set(note ${CMAKE_CURRENT_BINARY_DIR}/${target}_sources.cmake)
  file(CONFIGURE OUTPUT ${note} CONTENT "# ${sources}\n")
  include(${note})
endfunction()

# batten_library(NAME FOLDER [PUBLIC ...] [PRIVATE ...])
# Makes the static library batten_NAME from every source below FOLDER.
function(batten_library name folder)
  cmake_parse_arguments(PARSE_ARGV 2 arg "" "" "PUBLIC;PRIVATE")
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
  add_library(batten_${name} STATIC ${sources})
  batten_note_sources(batten_${name} "${sources}")
  set_target_properties(batten_${name} PROPERTIES EXPORT_NAME ${name} LINKER_LANGUAGE CXX)
  target_compile_features(batten_${name} PUBLIC cxx_std_20)
  target_include_directories(batten_${name} PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/batten>)
  target_link_libraries(batten_${name} PUBLIC ${arg_PUBLIC} PRIVATE ${arg_PRIVATE})
endfunction()

# Precompiled for the window and its tests.
set(BATTEN_WIDGET_HEADERS
  <QAction> <QApplication> <QBoxLayout> <QComboBox> <QJsonArray> <QJsonObject> <QKeyEvent> <QLabel>
  <QLineEdit> <QMainWindow> <QMenu> <QPainter> <QPainterPath> <QPushButton> <QSplitter> <QTableView>
  <QTimer> <QToolBar> <QToolButton> <algorithm> <cmath> <functional> <map> <memory> <optional> <set>
  <span> <variant>)
