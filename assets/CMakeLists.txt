set(embedded_count 0)

# Builds `file` into the program under the name `path`.
macro(embed path file)
    math(EXPR embedded_count "${embedded_count} + 1")
    set(symbol brightcade_asset_${embedded_count})
    # The digest makes the generated source change with the file, which compiler caches rely on.
    file(MD5 ${file} digest)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${file})
    string(APPEND embedded_blobs "EMBED(${symbol}, \"${file}\")  // ${digest}\n")
    string(APPEND embedded_rows "        {\"${path}\", {${symbol}, ${symbol}_end}},\n")
endmacro()

file(GLOB_RECURSE paths CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/files files/*)
foreach(path ${paths})
    embed(${path} ${CMAKE_CURRENT_SOURCE_DIR}/files/${path})
endforeach()

find_path(BRIGHTCADE_FONT_FOLDER DejaVuSansCondensed.ttf REQUIRED
          PATHS /usr/share/fonts/truetype/dejavu /usr/share/fonts/dejavu /usr/share/fonts/TTF
          DOC "Folder of the DejaVu fonts (Debian: fonts-dejavu-extra)")
foreach(face SansCondensed SansCondensed-Bold SansCondensed-Oblique SansCondensed-BoldOblique
             SansMono)
    embed(fonts/DejaVu${face}.ttf ${BRIGHTCADE_FONT_FOLDER}/DejaVu${face}.ttf)
endforeach()

configure_file(embedded.cpp.in embedded.cpp @ONLY)
brightcade_layer(assets)
target_sources(brightcade_assets PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/embedded.cpp)
set_target_properties(brightcade_assets PROPERTIES UNITY_BUILD OFF)
