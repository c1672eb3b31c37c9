// The device's error numbers, and its message for each.
#pragma once

#include <cstdint>
#include <string_view>

namespace brightcade::runtime {

/// A script may throw any other number too.
enum class ErrorCode : std::int32_t {
    NextWithoutFor = 0x00,
    Syntax = 0x02,
    OutOfMemory = 0x0C,
    MissingLabel = 0x0E,
    DivideByZero = 0x14,
    TypeMismatch = 0x18,
    StringTooLong = 0x1C,
    BadShift = 0x1E,
    BadFormat = 0x24,
    BadThrow = 0x26,
    UserException = 0x28,
    LabelInTry = 0x8F,
    ErrorDirective = 0x91,
    BadConstant = 0x92,
    ExitForOutsideLoop = 0xA5,
    BadType = 0xA7,
    ValueFromVoid = 0xAA,
    NoMain = 0xAC,
    FunctionDefinedTwice = 0xAD,
    InternalLimit = 0xAE,
    ExitWhileOutsideLoop = 0xAF,
    UnclosedString = 0xB3,
    LabelDefinedTwice = 0xB4,
    UnclosedBlock = 0xB5,
    WrongNextVariable = 0xB6,
    LoadFile = 0xB9,
    StackOverflow = 0xDF,
    NotAFunction = 0xE0,
    ValueReturn = 0xE2,
    WrongIndexCount = 0xE3,
    BadAssignmentTarget = 0xE4,
    NotAnArray = 0xE7,
    NonNumericIndex = 0xE8,
    Uninitialized = 0xE9,
    DotOnInvalid = 0xEC,
    NotWaitable = 0xEE,
    WrongArgumentCount = 0xF1,
    NoSuchInterface = 0xF3,
    NoSuchMethod = 0xF4,
    WrongMethodArgumentCount = 0xF5,
    Stop = 0xF7,
    Break = 0xF8,
    NormalEnd = 0xFC,
};

[[nodiscard]] std::string_view standard_message(ErrorCode code);

}  // namespace brightcade::runtime
