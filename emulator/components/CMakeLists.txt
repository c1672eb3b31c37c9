brightcade_layer(components USES device LIBRARIES PkgConfig::crypto)
