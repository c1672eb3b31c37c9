find_library(gif_library gif REQUIRED)

brightcade_layer(device
    USES assets audio graphics runtime
    LIBRARIES PkgConfig::crypto PkgConfig::pugixml PkgConfig::xxhash PkgConfig::zip
              PkgConfig::zlib nlohmann_json::nlohmann_json Threads::Threads ${gif_library})

# libcurl is opened when it is first needed, so only its headers are used here.
target_include_directories(brightcade_device SYSTEM PRIVATE ${curl_INCLUDE_DIRS})
