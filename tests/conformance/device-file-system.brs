' roFileSystem on tmp:, and roPath.
sub Main()
    files = CreateObject("roFileSystem")
    print Joined(files.GetVolumeList())
    print files.CreateDirectory("tmp:/a/b"); files.CreateDirectory("tmp:/a"); files.CreateDirectory("tmp:/a/b")
    WriteAsciiFile("tmp:/a/One.txt", "12345")
    print files.CopyFile("tmp:/A/one.TXT", "tmp:/a/b/two.txt"); files.CopyFile("tmp:/a/One.txt", "common:/x")
    print FormatJson(files.Stat("tmp:/a/one.txt")); FormatJson(files.Stat("common:/LibCore")); FormatJson(files.Stat("tmp:/x"))
    print type(files.GetDirectoryListing("tmp:/a")); " "; Joined(files.GetDirectoryListing("tmp:/a/"))
    print Joined(files.Match("tmp:/a", "*.t?t")); "|"; Joined(files.Find("tmp:/a", "^b$"))
    print Joined(files.FindRecurse("tmp:/a/", "\.txt$")); "|"; files.FindRecurse("tmp:/absent", ".*").Count()
    print files.Rename("tmp:/a/One.txt", "tmp:/a/b/two.txt"); files.Rename("tmp:/a/b", "tmp:/c"); files.Exists("tmp:/c/two.txt")
    print files.Delete("tmp:/c"); files.Exists("tmp:/c/two.txt"); files.Exists("tmp:/../tmp"); files.GetVolumeInfo("tmp:/").usedblocks

    path = CreateObject("roPath", "pkg:/source/app.main.brs")
    print FormatJson(path.Split())
    print path.IsValid(); path.Change("../../images/./a.png"); " "; path; " " + path
    print path.Change("../../.."); path.Change("tmp:/x"); path.GetString(); CreateObject("roPath", "no volume").IsValid()
    print FormatJson(CreateObject("roPath", "name").Split())
end sub

function Joined(list as object) as string
    return list.ToArray().Join(",")
end function
