// Turns a transform into work for the kernels.
//
// A target pixel is painted if its centre, taken back through the transform, falls in the source.
#pragma once

#include "emulator/graphics/kernels/kernels.hpp"

namespace brightcade::graphics {

/// `placement` goes from the block's coordinates to the image's. `clip` lies inside the image.
void draw_transformed(const Kernels& kernels, Image& image, const Rectangle& clip,
                      SourceBlock source, const Transform& placement, Sampling sampling,
                      Paint paint);

}  // namespace brightcade::graphics
