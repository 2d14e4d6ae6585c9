-- > check Main.hs -i stubs
import Data.Text
import Store
greeting = fetch (pack "hello" == empty)
