module Lamp where
level = LEVEL
#if MIN_VERSION_base(4,9,0) && !MIN_VERSION_lamp(0,2,0) && __GLASGOW_HASKELL__ >= 800
version = VERSION_lamp
#endif
