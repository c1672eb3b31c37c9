// libcurl, loaded on first use: it brings some thirty more libraries, which would add a quarter to
// the start-up of every run.
#pragma once

#include <curl/curl.h>
#include <dlfcn.h>

#include <stdexcept>

namespace brightcade::device {

class CurlLibrary {
    void* handle_ = dlopen("libcurl.so.4", RTLD_LAZY);

    template <class Function>
    Function* find(const char* name) {
        void* const address = handle_ != nullptr ? dlsym(handle_, name) : nullptr;
        if (address == nullptr) throw std::runtime_error("The library libcurl can't be loaded.");
        return reinterpret_cast<Function*>(address);
    }

public:
    CurlLibrary() { global_init(CURL_GLOBAL_DEFAULT); }

    // NOLINTNEXTLINE(bugprone-macro-parentheses): the argument is a member's name.
#define BRIGHTCADE_CURL(name) \
    decltype(curl_##name)* const name = find<decltype(curl_##name)>("curl_" #name)
    BRIGHTCADE_CURL(easy_cleanup);
    BRIGHTCADE_CURL(easy_getinfo);
    BRIGHTCADE_CURL(easy_init);
    BRIGHTCADE_CURL(easy_setopt);
    BRIGHTCADE_CURL(easy_strerror);
    BRIGHTCADE_CURL(global_init);
    BRIGHTCADE_CURL(multi_add_handle);
    BRIGHTCADE_CURL(multi_cleanup);
    BRIGHTCADE_CURL(multi_info_read);
    BRIGHTCADE_CURL(multi_init);
    BRIGHTCADE_CURL(multi_perform);
    BRIGHTCADE_CURL(multi_poll);
    BRIGHTCADE_CURL(multi_remove_handle);
    BRIGHTCADE_CURL(multi_wakeup);
    BRIGHTCADE_CURL(slist_append);
    BRIGHTCADE_CURL(slist_free_all);
#undef BRIGHTCADE_CURL
};

/// Only the first call can fail.
inline const CurlLibrary& curl() {
    static const CurlLibrary library;
    return library;
}

}  // namespace brightcade::device
