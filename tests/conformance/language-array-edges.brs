' Fixed sizes, holes, mixed sorts, and byte arrays.
sub Main()
    fixed = CreateObject("roArray", 2, false)
    fixed.Push(1) : fixed.Push(2) : fixed.Push(3) : fixed[5] = 4
    print FormatJson(fixed); fixed.Capacity(); " "; fixed.IsResizable(); " "; fixed.Reserve(9); " "; fixed[-1]; fixed[1.9]
    dim roomy[4]
    print roomy.Capacity(); " "; roomy.Reserve(20); roomy.Capacity(); " "; roomy.ShrinkToFit(); roomy.Capacity()
    holes = [invalid] : holes[3] = 1
    holes.Append(holes)
    print FormatJson(holes); "["; holes.Join(","); "]"
    mixed = ["b", 2.5, [], Box(1), "A", 3&]
    mixed.Sort("i") : print FormatJson(mixed)
    mixed.Sort("x") : print FormatJson(mixed.Slice(-99, 2)); FormatJson(mixed.Slice(3, 1))
    rows = [{ n: 1, id: "a" }, { n: 2, id: "b" }, { n: 1, id: "c" }]
    rows.SortBy("N", "r") : print rows[0].id; rows[1].id; rows[2].id

    bytes = CreateObject("roByteArray")
    bytes.FromHexString("FEFFFFFF41")
    bytes.Unshift(1) : bytes[7] = 66
    print bytes.Shift(); bytes.GetSignedLong(0); " "; bytes.ToHexString(); " "; bytes.Slice(4).ToAsciiString(); bytes.Pop()
    bytes.WriteFile("tmp:/b", 4, 1) : bytes.AppendFile("tmp:/b", 4, 1) : bytes.ReadFile("tmp:/b", 1, 9)
    bytes.Append(bytes)
    print bytes.ToBase64String(); " "; bytes.IsLittleEndianCPU(); " "; bytes.GetCRC32(0, 1) = bytes.GetCRC32(1, 1)
    print bytes

    utils = CreateObject("roUtils")
    shared = [1]
    copy = utils.DeepCopy({ a: shared, b: shared, clock: CreateObject("roTimespan") })
    print utils.IsSameObject(copy.a, shared); utils.IsSameObject(copy.a, copy.b); copy.Count(); copy.a[0]
    print utils.IsNumber(Box(1)); utils.IsInteger(1.0); utils.IsFloatingPoint(1#); utils.IsString("")
end sub
