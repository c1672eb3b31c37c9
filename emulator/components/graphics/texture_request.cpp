#include "emulator/components/graphics/texture_request.hpp"

#include "emulator/components/graphics/drawing.hpp"
#include "emulator/device/device.hpp"

namespace brightcade::components {

TextureRequest::TextureRequest(device::Device& device, std::string uri)
    : charge_(device.vm().heap(), uri.size()),
      id_(device.next_identity()),
      key_{std::move(uri)},
      created_at_(current_line(device.vm())) {}

const runtime::ComponentClass& TextureRequest::declaration() {
    using Self = TextureRequest;
    static const runtime::ComponentClass declared =
        runtime::ClassBuilder<Self>("roTextureRequest")
            .constructor("uri",
                         [](device::Device& device, std::string uri) {
                             return device.vm().make<Self>(device, std::move(uri));
                         })
            .interface("ifTextureRequest")
            .method<&Self::id>("GetId")
            .method("GetState", "", [](Self& self) { return static_cast<int>(self.state_); })
            .method("SetAsync", "async", [](Self& self, bool on) { self.is_asynchronous_ = on; })
            .method("SetDrawable", "drawable", [](Self& self, bool on) { self.is_drawable_ = on; })
            .method("SetSize", "width, height",
                    [](Self& self, int width, int height) {
                        self.key_.width = width;
                        self.key_.height = height;
                    })
            .method("SetScaleMode", "mode",
                    [](Self& self, int mode) { self.key_.sampling = sampling_for(mode); })
            .with(declare_http_agent);
    return declared;
}

const runtime::ComponentClass& TextureRequestEvent::declaration() {
    using Self = TextureRequestEvent;
    static const runtime::ComponentClass declared =
        runtime::ClassBuilder<Self>("roTextureRequestEvent")
            .interface("ifTextureRequestEvent")
            .method("GetId", "", [](Self& self) { return self.request_->id(); })
            .method("GetURI", "",
                    [](Self& self) { return std::string_view(self.request_->key().uri); })
            .method("GetState", "", [](Self& self) { return static_cast<int>(self.state_); })
            .method("GetBitmap", "", [](Self& self) { return self.bitmap_; });
    return declared;
}

}  // namespace brightcade::components
