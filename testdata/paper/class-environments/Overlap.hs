data Bit = Off | On
instance Show Bit where show _ = "bit"
instance Show Bit where show _ = "BIT"
