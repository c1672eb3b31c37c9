' roEVPCipher against published vectors (FIPS 197, FIPS 81 and Blowfish's own), and roDeviceCrypto.
sub Main()
    cipher = CreateObject("roEVPCipher")
    print cipher.Process(Bytes("00")); cipher.Reinit()
    key = "000102030405060708090a0b0c0d0e0f"
    print cipher.Setup(true, "aes-128-ecb", key, "", 0); " "; cipher.Process(Bytes("00112233445566778899aabbccddeeff")).ToHexString()
    print cipher.Process(Bytes("0011"))
    cipher.Setup(true, "des-ecb", "0123456789abcdef", "", 0)
    print cipher.Process(Bytes("4e6f772069732074")).ToHexString()
    cipher.Setup(true, "bf-ecb", "0000000000000000", "", 0)
    print cipher.Process(Bytes("0000000000000000")).ToHexString()

    cipher.Setup(true, "aes128", key, key, 1)
    secret = cipher.Update(Bytes("010203"))
    secret.Append(cipher.Final())
    cipher.Setup(false, "aes-128-cbc", key, key, 1)
    print secret.Count(); " "; cipher.Process(secret).ToHexString()
    print cipher.Setup(true, "rot13", key, "", 1); cipher.Setup(true, "aes-256-cbc", key, "", 1); cipher.Setup(true, "bf", "xyz", "", 1)
    print CreateObject("roEVPDigest").Setup("nothing"); CreateObject("roHMAC").Setup("nothing", secret)

    crypto = CreateObject("roDeviceCrypto")
    secret = crypto.Encrypt(Bytes("010203"), "device")
    print secret.ToHexString()
    print crypto.Decrypt(secret, "device").ToHexString(); crypto.Decrypt(secret, "model"); crypto.Encrypt(secret, "other")
end sub

function Bytes(digits as string) as object
    result = CreateObject("roByteArray")
    result.FromHexString(digits)
    return result
end function
