find_library(gif_library gif REQUIRED)

brightcade_layer(device
    USES assets audio graphics runtime
    LIBRARIES PkgConfig::crypto PkgConfig::curl PkgConfig::pugixml PkgConfig::xxhash PkgConfig::zip
              PkgConfig::zlib nlohmann_json::nlohmann_json Threads::Threads ${gif_library})
