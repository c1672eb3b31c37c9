' The less usual corners of JSON, XML, regular expressions and dates.
sub Main()
    data = ParseJson("[1, 3000000000, 1.5, 0.123456789012, ""\ud83d\ude00"", {""a"":1,""A"":2}]", "d")
    for each item in data : print type(item); " "; : end for
    print data[5].Count(); ParseJson("{""a"":1,""A"":2}", "i").a; " "; FormatJson(data[4]); " "; ParseJson("")
    list = CreateObject("roList")
    print "["; FormatJson([list]); "]"; FormatJson([list], &h100); FormatJson([list], &h200); FormatJson([Box(1), Chr(1)])

    page = CreateObject("roXMLElement")
    page.Parse("<?xml version=""1.0""?><p k=""&lt;"">one <b>two</b><![CDATA[<3]]><br/></p>")
    print page.GetText(); page.GetChildNodes().Count(); page.GetChildElements().Count(); " "; page.br[0].GetChildElements()
    print type(page.GetBody()); " "; page.b[0].GetBody(); " "; page.br[0].GetBody(); " "; page.b.Simplify().IsName("b")
    print page.GenXMLHdr("<!-- -->"); " "; page.HasAttribute("k"); " "; page.GetAttributes().k
    print "["; page.none.GetText(); "] "; page.none.GetAttributes(); " "; page.Parse("<a><b></a>"); "["; page.GetName(); "]"

    print FormatJson(Pattern("(a)|(b)", "").Match("b")); FormatJson(Pattern("", "").Split("abc").ToArray())
    print Pattern("x*", "").ReplaceAll("aéb", "-"); " "; Pattern("^b.c", "ms").IsMatch("a" + Chr(10) + "b" + Chr(10) + "c")
    print CreateObject("roRegex", "(", "")

    day = CreateObject("roDateTime")
    day.FromISO8601String("2013-03-04 15:06:07.089")
    print day.ToISOString("milliseconds"); day.AsMillisecondsLong(); " "; day.AsTimeStringLoc("short")
    print day.AsDateString("short-date"); "|"; day.AsDateString("short-month-short-weekday"); "|"; day.AsDateStringLoc("MM.EEE/y")
    day.FromSecondsLong(4102444800&)
    print day.GetYear(); " "; day.GetWeekday(); day.AsSecondsLong()
end sub

function Pattern(text as string, flags as string)
    return CreateObject("roRegex", text, flags)
end function
