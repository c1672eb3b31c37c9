' FromHexString reads what is no digit as 0, which games rely on for colours that start with "#".
sub Main()
    bytes = CreateObject("roByteArray")
    bytes.FromHexString("0#FFd801z7")
    print bytes.Count(); bytes[0]; bytes[1]; bytes[2]; bytes[3]; bytes[4]
end sub
