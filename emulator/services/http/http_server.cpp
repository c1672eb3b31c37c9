#include "emulator/services/http/http_server.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>

#include "emulator/services/http/browser_guard.hpp"
#include "emulator/services/http/form.hpp"
#include "emulator/services/http/parser_module.hpp"
#include "runtime/base/os/files.hpp"
#include "runtime/base/os/shared_library.hpp"
#include "runtime/base/text/words.hpp"

namespace brightcade::services {
namespace {

constexpr std::chrono::seconds lingering_patience{2};

/// A socket as the parser reads it, which fails once the client has had its bytes or its time.
class LimitedStream final : public HttpStream {
public:
    explicit LimitedStream(const Socket& socket) : socket_(socket) {}

    void allow(std::size_t bytes) { allowance_ = bytes; }
    [[nodiscard]] bool has_timed_out() const { return has_timed_out_; }
    [[nodiscard]] bool has_spent_allowance() const { return allowance_ == 0; }

    /// For a client that sends its whole body before it looks for the refusal.
    void discard_input() {
        while (fill(after(lingering_patience))) {
        }
    }

    std::ptrdiff_t read(char* bytes, std::size_t size) override {
        if (allowance_ == 0 || (unread_.empty() && !fill(after(request_patience)))) {
            return -1;
        }
        const std::size_t count = unread_.copy(bytes, std::min(size, allowance_));
        unread_.remove_prefix(count);
        allowance_ -= count;
        return static_cast<std::ptrdiff_t>(count);
    }

    std::ptrdiff_t write(const char* bytes, std::size_t size) override {
        const Deadline deadline = after(request_patience + time_to_transfer(size));
        return socket_.write({bytes, size}, deadline) ? static_cast<std::ptrdiff_t>(size) : -1;
    }

    [[nodiscard]] int descriptor() const override { return socket_.descriptor(); }

private:
    static std::chrono::milliseconds time_to_transfer(std::size_t bytes) {
        return std::chrono::milliseconds(bytes * 1000 / min_bytes_per_second);
    }

    bool fill(Deadline idle_deadline) {
        const std::optional<std::size_t> size =
            socket_.read(buffer_, std::min(idle_deadline, deadline_));
        has_timed_out_ = !size;
        unread_ = {buffer_.data(), size.value_or(0)};
        deadline_ += time_to_transfer(unread_.size());
        return !unread_.empty();
    }

    const Socket& socket_;
    std::array<char, 16384> buffer_{};
    std::string_view unread_;
    std::size_t allowance_ = max_request_head_size;
    Deadline deadline_ = after(request_patience);
    bool has_timed_out_ = false;
};

struct ParserModule {
    static std::string file() {
        const std::filesystem::path relative = "lib/brightcade/http_parser.so";
        const std::filesystem::path found = installed_path(relative);
        if (found.empty()) {
            throw LibraryError(fmt::format("{} is missing beside the program", relative.string()));
        }
        return found;
    }

    SharedLibrary library{file()};
    BRIGHTCADE_IMPORT(library, serve, brightcade_serve_request);
};

/// One request and its reply.
class RequestHandler final : private HttpHandler {
public:
    RequestHandler(const Socket& socket, HttpService& service, const std::string& bound_address)
        : socket_(socket), stream_(socket), service_(service), bound_address_(bound_address) {}

    void run(const ParserModule& parser) {
        parser.serve(stream_, *this);
        if (has_unread_body_) {
            stream_.discard_input();
        }
        socket_.finish(after(lingering_patience));
    }

private:
    void take_head(const std::string& method, const std::string& target,
                   const Headers& headers) override {
        request_.method = method;
        request_.target = target;
        for (const auto& [name, value] : headers) {
            // Repeated headers are joined, which makes an invalid Host, Origin or length of them.
            std::string& joined = request_.headers[fold_case(name)];
            joined += joined.empty() ? value : ", " + value;
        }
        const std::string_view length = request_.header("content-length");
        has_unread_body_ =
            request_.headers.contains("transfer-encoding") || (!length.empty() && length != "0");
        stream_.allow(service_.max_body_size());
    }

    [[nodiscard]] std::optional<Reply> refuse_body() const {
        const std::string_view length = request_.header("content-length");
        std::size_t size = 0;
        const auto parsed = std::from_chars(length.data(), length.data() + length.size(), size);
        if (parsed.ptr != length.data() + length.size()) {
            return Reply::refusal(400, "The Content-Length is not a number.");
        }
        if (parsed.ec == std::errc::result_out_of_range || size > service_.max_body_size()) {
            return Reply::refusal(413, fmt::format("The request is larger than the limit, {} KB.",
                                                   service_.max_body_size() >> 10));
        }
        if (request_.headers.contains("content-encoding")) {
            return Reply::refusal(415, "A compressed request is not accepted.");
        }
        return std::nullopt;
    }

    std::optional<Reply> answer_head() override {
        std::optional<Reply> reply = refuse_foreign_request(request_, bound_address_);
        reply = reply ? reply : service_.refuse(request_);
        reply = reply ? reply : refuse_body();
        const bool needs_body = request_.method == "POST" && has_unread_body_;
        return reply || needs_body ? reply : answer();
    }

    Reply answer_body(const std::optional<std::string>& body) override {
        has_unread_body_ = !body;
        std::optional<Form> form =
            body ? parse_form(request_.header("content-type"), *body) : std::nullopt;
        if (!form) {
            return refuse_unreadable(413);
        }
        request_.form = std::move(*form);
        return answer();
    }

    Reply refuse_malformed() override { return refuse_unreadable(431); }

    Reply answer() {
        try {
            return service_.answer(request_);
        } catch (const std::exception& error) {
            return Reply::refusal(500, error.what());
        }
    }

    [[nodiscard]] Reply refuse_unreadable(int status_if_large) const {
        if (stream_.has_timed_out()) {
            return Reply::refusal(408, "The request came too slowly.");
        }
        return stream_.has_spent_allowance()
                   ? Reply::refusal(status_if_large, "The request is larger than the limit.")
                   : Reply::refusal(400, "The request is malformed.");
    }

    const Socket& socket_;
    LimitedStream stream_;
    HttpService& service_;
    const std::string& bound_address_;
    Request request_;
    bool has_unread_body_ = false;
};

}  // namespace

HttpServer::HttpServer(Socket listener, HttpService& service)
    : listener_(std::move(listener)),
      answer_([&service, address = listener_.local_endpoint().address, parser = ParserModule()](
                  const Socket& client) { RequestHandler(client, service, address).run(parser); }) {
}

void HttpServer::serve() {
    if (!server_) server_.emplace(std::move(listener_), answer_);
}

}  // namespace brightcade::services
