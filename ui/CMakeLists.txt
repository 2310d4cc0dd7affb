set(CMAKE_AUTOMOC ON)

batten_library(ui_widgets widgets PUBLIC batten_io Qt6::Widgets
               PRIVATE Qt6::Svg Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6)
target_precompile_headers(batten_ui_widgets PRIVATE ${BATTEN_WIDGET_HEADERS})

function(batten_ui_library part below)
  # Sharing a precompiled header needs the same definitions, and so the same Qt modules.
  batten_library(ui_${part} ${part} PUBLIC ${below} PRIVATE Qt6::Svg Qt6::PrintSupport)
  target_precompile_headers(batten_ui_${part} REUSE_FROM batten_ui_widgets)
endfunction()

batten_ui_library(report batten_ui_widgets)
batten_ui_library(shell batten_ui_report)

add_library(batten_ui STATIC workbench.cpp)
target_link_libraries(batten_ui PUBLIC batten_ui_shell)

# Every other folder is an editor, which sees the shell but no other editor.
file(GLOB editors CONFIGURE_DEPENDS LIST_DIRECTORIES true RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *)
list(FILTER editors EXCLUDE REGEX "\\.|^(widgets|report|shell)$")
foreach(editor IN LISTS editors)
  batten_ui_library(${editor} batten_ui_shell)
  target_link_libraries(batten_ui PUBLIC batten_ui_${editor})
endforeach()

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
file(GLOB examples CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/examples/*.batten)
qt_add_resources(batten_ui_widgets pictures BASE ${PROJECT_SOURCE_DIR}/resources PREFIX /
                 FILES ${icons} ${examples})
file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md
     ${PROJECT_SOURCE_DIR}/docs/*.png)
qt_add_resources(batten_ui manual BASE ${PROJECT_SOURCE_DIR} PREFIX / FILES ${manual})
