' What Eval and Run see, keep and stop.
sub Main()
    m.tag = "outer"
    Eval("fresh = 1 : hidden = 2 : f = function() : return 3 : end function")
    Eval("print hidden; m.tag;")
    print fresh; f(); Eval("1/0"); Eval("Fails()"); Eval("return 1"); Eval("")
    object = { tag: "own", show: sub() : Eval("print m.tag") : end sub }
    object.show()

    nl = Chr(10)
    WriteAsciiFile("tmp:/a.brs", "function Main()" + nl + "print m.tag" + nl + "return Fails()" + nl + "end function")
    WriteAsciiFile("tmp:/b.brs", "function Fails() : return 4 : end function")
    print Run(["tmp:/a.brs", "tmp:/b.brs"]); GetLastRunRuntimeError()
    print Run("tmp:/a.brs"); GetLastRunRuntimeError()
    WriteAsciiFile("tmp:/c.brs", "print ""loose""" + nl + "end" + nl + "print ""never""")
    print Run("tmp:/c.brs"); GetLastRunRuntimeError()
    Run("tmp:/none.brs")
    print GetLastRunCompileError()[0].filespec; GetLastRunCompileError()[0].errno
end sub

sub Fails()
    throw "inside"
end sub
