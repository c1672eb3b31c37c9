#include "runtime/syntax/error_code.hpp"

namespace brightcade::runtime {

std::string_view standard_message(ErrorCode code) {
    using enum ErrorCode;
    switch (code) {
        case NextWithoutFor: return "Next Without For.";
        case Syntax: return "Syntax Error.";
        case OutOfMemory: return "Out of Memory.";
        case MissingLabel: return "Label/Line Not Found.";
        case DivideByZero: return "Divide by Zero.";
        case TypeMismatch: return "Type Mismatch.";
        case StringTooLong: return "String Too Long.";
        case BadShift: return "Invalid Bitwise Shift.";
        case BadFormat: return "Invalid Format Specifier";
        case BadThrow: return "Invalid argument to Throw";
        case UserException: return "User-specified exception";
        case LabelInTry: return "Labels are illegal inside a TRY clause.";
        case ErrorDirective: return "#error";
        case BadConstant: return "Invalid #If/#ElseIf expression.";
        case ExitForOutsideLoop: return "Exit For is not inside a For loop.";
        case BadType: return "Type is Invalid.";
        case ValueFromVoid:
            return "Return can not have a return-value if inside a Sub or Function with Void "
                   "return type.";
        case NoMain: return "No Main() Found.";
        case FunctionDefinedTwice: return "SUB or FUNCTION defined twice.";
        case InternalLimit: return "Internal limit size exceeded.";
        case ExitWhileOutsideLoop: return "Exit While is not inside a While.";
        case UnclosedString: return "String missing ending quote.";
        case LabelDefinedTwice: return "Label/LineNumber defined more than once.";
        case UnclosedBlock:
            return "A block (such as FOR/NEXT or IF/ENDIF) was not terminated correctly.";
        case WrongNextVariable: return "Variable in NEXT does not match correct FOR.";
        case LoadFile: return "Error loading file.";
        case StackOverflow: return "Stack overflow.";
        case NotAFunction: return "Function Call Operator ( ) attempted on non-function.";
        case ValueReturn: return "Return from non-function.";
        case WrongIndexCount: return "Invalid number of Array indexes.";
        case BadAssignmentTarget: return "Invalid value for left-side of expression.";
        case NotAnArray: return "Array operation attempted on variable not DIM'd.";
        case NonNumericIndex: return "Attempt to use a non-numeric array index not allowed.";
        case Uninitialized: return "Use of uninitialized variable.";
        case DotOnInvalid:
            return "'Dot' Operator attempted with invalid BrightScript Component or interface "
                   "reference.";
        case NotWaitable:
            return "Tried to Wait on an Object that does not have MessagePort interface.";
        case WrongArgumentCount: return "Wrong number of function parameters.";
        case NoSuchInterface: return "Interface not a member of BrightScript Component";
        case NoSuchMethod:
            return "Member function not found in BrightScript Component or interface.";
        case WrongMethodArgumentCount:
            return "BrightScript Component function call does not have the correct number of "
                   "parameters.";
        case Stop: return "STOP";
        case Break: return "BREAK";
        case NormalEnd: return "Normal End.";
    }
    return "UNKNOWN ERROR";
}

}  // namespace brightcade::runtime
