set(CMAKE_AUTOMOC ON)

batten_library(ui_widgets widgets PUBLIC batten_io Qt6::Widgets
               PRIVATE Qt6::Svg Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6)
target_precompile_headers(batten_ui_widgets PRIVATE ${BATTEN_WIDGET_HEADERS})

foreach(part report shell import contour beam section design solid)
  if(NOT EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/${part})
    continue()
  endif()
  if(part STREQUAL "report")
    set(below batten_ui_widgets)
  elseif(part STREQUAL "shell")
    set(below batten_ui_report)
  else()
    set(below batten_ui_shell)
  endif()
  # Sharing a precompiled header needs the same definitions, and so the same Qt modules.
  batten_library(ui_${part} ${part} PUBLIC ${below} PRIVATE Qt6::Svg Qt6::PrintSupport)
  target_precompile_headers(batten_ui_${part} REUSE_FROM batten_ui_widgets)
endforeach()

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
file(GLOB examples CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/examples/*.batten)
qt_add_resources(batten_ui_widgets pictures BASE ${PROJECT_SOURCE_DIR}/resources PREFIX /
                 FILES ${icons} ${examples})
