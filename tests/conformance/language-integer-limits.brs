' Integers wrap, conversions saturate, and no division can crash.
sub Main()
    most = &h7FFFFFFF
    least = &h80000000
    print most + 1; most * 2; least - 1; -least
    print least \ -1; least mod -1; -7 \ 2; -7 mod 2; 7 mod -2
    print type(7& / 2); 7& / 2; " "; type(7& \ 2.0); " "; type(7.5 \ 2); " "; type(7.5 mod 2)
    print 2 ^ 30; " "; type(2 ^ 31); " "; type(2 ^ -1); " "; type(2& ^ 2); 2 ^ 3 ^ 2
    print 1 << 31; 1 << 32; -1 >> 32; 1& << 40; -1& >> 60
    big% = 1e20 : small% = -1e20 : low% = &h100000005& : cut% = -2.9
    print big%; small%; low%; cut%
    print 16777216.0 + 1 = 16777216.0; " "; 16777216# + 1 = 16777216#
    for each fault in ["x = 1 << 33", "x = 1 >> -1", "x = 1.5 / 0", "x = 1 \ 0", "x = 5 mod 0.5"]
        print StrI(Eval(fault), 16); " ";
    end for
    print
    for i = most - 1 to most
        print i;
    end for
    print
end sub
