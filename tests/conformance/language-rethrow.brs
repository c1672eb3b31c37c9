' Nested handlers, leaving a try by a jump, and what a rethrow keeps.
sub Main()
    try
        Relay(1.5)
    catch e
        print e.rethrown; e.backtrace.Count(); e.rethrow_backtrace.Count(); " "; e.customSeen
        print e.backtrace[1].function; " "; e.backtrace[1].filename.EndsWith("rethrow.brs"); e.backtrace[2].line_number
    end try
    for i = 1 to 3
        try
            if i = 1 then continue for
            if i = 3 then exit for
            try : throw "inner" : catch first : throw "outer" : end try
        catch second
            print i; " "; first.message; " "; second.message
        end try
    end for
    try = 1 : catch = 2
    print try + catch
end sub

sub Relay(x as float)
    try
        Origin()
    catch e
        e.customSeen = true
        throw e
    end try
end sub

sub Origin()
    throw "first"
end sub
