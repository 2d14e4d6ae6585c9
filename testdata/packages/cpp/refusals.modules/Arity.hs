-- args: --max-file-size 1M
{-# LANGUAGE CPP #-}
#define F(a, b) a
x = F(1)
