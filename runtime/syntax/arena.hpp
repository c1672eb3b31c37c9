// Memory for a syntax tree, which is all freed at once.
#pragma once

#include <cstddef>
#include <memory>
#include <memory_resource>
#include <span>
#include <type_traits>
#include <vector>

namespace brightcade::runtime::tree {

class Arena {
public:
    template <class T>
    std::span<const T> keep(std::span<const T> items) {
        static_assert(std::is_trivially_destructible_v<T>);
        if (items.empty()) return {};
        T* const kept = std::pmr::polymorphic_allocator<T>(&memory_).allocate(items.size());
        std::uninitialized_copy(items.begin(), items.end(), kept);
        return {kept, items.size()};
    }
    template <class T>
    std::span<const T> keep(const std::vector<T>& items) {
        return keep(std::span<const T>(items));
    }
    template <class T>
    const T* make(const T& item) {
        return keep(std::span<const T>(&item, 1)).data();
    }

private:
    /// Asks for huge pages for large blocks: page faults take half of a large program's compiling.
    class Blocks final : public std::pmr::memory_resource {
        void* do_allocate(std::size_t bytes, std::size_t alignment) override;
        void do_deallocate(void* block, std::size_t bytes, std::size_t alignment) override;
        [[nodiscard]] bool do_is_equal(const memory_resource& other) const noexcept override {
            return this == &other;
        }
    };

    Blocks blocks_;
    std::pmr::monotonic_buffer_resource memory_{&blocks_};
};

}  // namespace brightcade::runtime::tree
