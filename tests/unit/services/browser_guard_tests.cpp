#include "emulator/services/http/browser_guard.hpp"

#include <doctest/doctest.h>

namespace brightcade::services {
namespace {

bool admits(const std::string& host, const std::string& bound_address) {
    return !refuse_foreign_request({.method = "POST", .headers = {{"host", host}}}, bound_address);
}

TEST_CASE("On loopback, a request must name loopback") {
    for (const char* host : {"127.0.0.1", "127.0.0.1:8060", "LocalHost:80", "[::1]:8060"}) {
        CHECK(admits(host, "127.0.0.1"));
    }
    for (const char* host : {"", "192.0.2.7:8060", "pages.test", "localhost.pages.test", "["}) {
        CHECK_FALSE(admits(host, "127.0.0.1"));
    }
}

TEST_CASE("On the network, any address in numbers will do, but no foreign name") {
    CHECK(admits("192.0.2.7:8060", "0.0.0.0"));
    CHECK(admits("[2001:db8::1]", "::"));
    CHECK_FALSE(admits("pages.test:8060", "0.0.0.0"));
}

}  // namespace
}  // namespace brightcade::services
