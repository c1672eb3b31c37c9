// The one debugger core: breakpoints, stepping, frames and evaluation, for every front end.
//
// It costs nothing until it is used: a breakpoint replaces an opcode, and stepping switches the
// interpreter to its second dispatch table. When the script stops, the debugger calls its handler
// on the script thread, and the script waits for the answer. Everything but request_break() must
// be called on that thread: from the handler, or at a safe point.
#pragma once

#include <atomic>
#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "runtime/debug/variables.hpp"
#include "runtime/syntax/diagnostic.hpp"
#include "runtime/vm/observer.hpp"
#include "runtime/vm/script_error.hpp"

namespace brightcade::runtime {

class Vm;

enum class StopReason { StopStatement, Error, Break, Breakpoint, Step };

struct Stop {
    StopReason reason = StopReason::Break;
    ErrorReport report;  // the backtrace; for StopStatement and Error, the code and message too
    int breakpoint = 0;  // its id
};

/// After an error, going on runs the failed statement again if the user has changed something.
/// Otherwise the script ends with the error.
enum class Resume { Continue, StepInto, StepOver, StepOut, StepInstruction, Exit };

struct Breakpoint {
    int id = 0;
    std::string path;
    int line = 0;  // moved down to the first line that has code
    std::string condition;
    int hits_to_ignore = 0;
    std::string problem;  // why it can never be hit; empty if it can
};

/// The result of running text in a frame.
struct Evaluation {
    bool is_expression = false;
    Value value;         // of an expression
    std::string output;  // what it printed
    std::vector<Diagnostic> compile_errors;
    std::optional<ErrorReport> error;

    [[nodiscard]] bool succeeded() const { return compile_errors.empty() && !error; }

    /// The errors in the device's words, each with its line end; empty if there are none.
    [[nodiscard]] std::string error_text() const;
};

class Debugger final : private Supervisor {
public:
    using Handler = std::function<Resume(const Stop&)>;

    /// Attaches to `vm` until it is destroyed, which must be before `vm` is, and not from the
    /// handler. A Vm takes one debugger.
    Debugger(Vm& vm, Handler handler);
    ~Debugger();
    Debugger(const Debugger&) = delete;
    Debugger& operator=(const Debugger&) = delete;

    [[nodiscard]] Vm& vm() const { return vm_; }

    /// From any thread: stops before the next statement, or inside a native call that waits.
    /// Before Vm::run(), it stops at the first statement.
    void request_break() noexcept;

    /// Whether a warning of the script's acts as request_break().
    [[nodiscard]] bool breaks_on_warnings() const { return breaks_on_warnings_; }
    void set_breaks_on_warnings(bool breaks) { breaks_on_warnings_ = breaks; }

    /// Why the script is stopped; null while it runs.
    [[nodiscard]] const Stop* stop() const { return stop_ ? &*stop_ : nullptr; }

    /// Whether going on would run any more of the script.
    [[nodiscard]] bool can_continue() const;

    /// `path` is in any case, and may leave out any start, such as "pkg:/source/". A condition that
    /// fails to run counts as true.
    Breakpoint add_breakpoint(std::string_view path, int line, std::string condition = {},
                              int hits_to_ignore = 0);
    bool remove_breakpoint(int id);
    [[nodiscard]] std::vector<Breakpoint> breakpoints() const;

    /// The files of the loaded programs, libraries included.
    [[nodiscard]] std::vector<const SourceFile*> sources() const;
    [[nodiscard]] const SourceFile* find_source(std::string_view path) const;

    // A frame is given by its place in frames(): 0 is the innermost call.

    struct FrameInfo {
        std::string name;       // "ratio"
        std::string signature;  // "ratio(n As Integer) As Float"
        std::string path;
        int line = 0;
        int first_line = 0;
        int last_line = 0;
        std::string source_line;
    };
    [[nodiscard]] std::vector<FrameInfo> frames() const;

    /// Parameters, `global`, `m`, then the other locals. Empty if there is no such frame.
    [[nodiscard]] std::vector<Variable> variables(std::size_t frame) const;

    /// Runs statements, which can read, change and add locals; or else an expression.
    Evaluation execute(std::size_t frame, std::string_view statements);

    /// The value of an expression. The clock and Rnd are left as they were.
    Evaluation evaluate(std::size_t frame, std::string_view expression);

    /// The line of the statement before this one, if the script got here by a step.
    [[nodiscard]] SourceLocation last_location() const { return last_location_; }

private:
    struct State;
    struct Trap;
    enum class Purpose { Statements, Expression, Condition };

    void before_instruction(const Instruction& instruction) override;
    Opcode on_breakpoint(const Instruction& instruction) override;
    void on_safe_point(bool is_in_native_call) override;
    void on_warning() override;
    Verdict on_error(const ErrorReport& report) override;
    [[nodiscard]] Opcode original_opcode(const Instruction& instruction) const override;

    Resume halt(Stop stop);
    void pause(StopReason reason, int breakpoint = 0);
    void prepare(Resume resume);
    Evaluation run(std::size_t frame, std::string_view text, Purpose purpose);
    [[nodiscard]] bool holds(std::string_view condition);

    Vm& vm_;
    Handler handler_;
    std::unique_ptr<State> state_;
    std::atomic<bool> is_break_requested_ = false;
    bool breaks_on_warnings_ = false;
    std::optional<Stop> stop_;
    SourceLocation last_location_;
};

}  // namespace brightcade::runtime
