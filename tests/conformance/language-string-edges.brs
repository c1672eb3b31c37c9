' Positions out of range, text beyond ASCII, formats and escapes.
sub Main()
    s = "añb€c"
    print Mid(s, 0, 2); "|"; Mid(s, 9); "|"; Mid(s, 4, -1); "|"; Left(s, -1); "|"; Right(s, 99); "|"; s.Mid(3, 1)
    print Instr(s, "€"); Instr(5, s, "€"); s.Instr(1, "c"); Instr(1, s, ""); " "; s.EndsWith("ñ", 2)
    long = ""
    for i = 1 to 300 : long += "é" + Right(i.ToStr(), 1) : end for
    print Len(long); " "; Mid(long, 533, 4); Len(Chr(&h1F600)); Len(Chr(&hD800)); Len(Chr(-1))
    print FormatJson(s.Split("")); FormatJson("/a/".Split("/")); "".Split("").Count(); " a,;b ".Tokenize(" ,;").Count()
    print "["; (Chr(9) + Chr(160) + "x y" + Chr(10)).Trim(); "]"; "aaa".Replace("", "b"); "aaa".Replace("aa", "b")
    print Val(" -1.5e2x"); Val("x"); Val("0x1f", 0); Val("017", 0); Val("FF0000FF", 16); "12abc".ToInt(); StrToI("")
    print StrI(35, 36); "|"; StrI(1, 37); "|"; Str(1e10); Str(1234567.8); "|"; 2.5e10; 1 / 3#; 0.1#.ToStr()
    print "%5.1f|%-4s|%+d|% d|%c|%*d|%.2s|%e".Format(2.25, "é", 3, 4, 8364, 3, 5, "abc", 1500)
    print (-1).ToStr("%x"); " "; (-1&).ToStr("%x"); " "; 8.ToStr("%o = %03d"); " "; true.ToStr("%s")
    print "%2 %1 %2 %3".Arg("a", "b"); " "; "<a&'>".GetEntityEncode()
    print "a b/é!".Escape(); " "; "a b/é!".EncodeUri(); " "; "%2F%20".DecodeUri(); "|"; "%zz".Unescape(); "|"
    print strtol("0x10"); " "; strtol(5); " "; Tr("same")
end sub
