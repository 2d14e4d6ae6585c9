module Data.Text.Encoding.Error (
  ignore,
  lenientDecode,
  replace,
  strictDecode,
  strictEncode,
  OnDecodeError,
  OnEncodeError,
  OnError,
  UnicodeException (DecodeError, EncodeError),
  ) where
type OnDecodeError = OnError GHC.Word.Word8 Char	-- OnDecodeError
type OnEncodeError = OnError Char GHC.Word.Word8	-- OnEncodeError
type OnError a b = String -> Maybe a -> Maybe b	-- OnError
data UnicodeException = DecodeError String (Maybe GHC.Word.Word8) | EncodeError String (Maybe Char)	-- UnicodeException DecodeError EncodeError
ignore :: forall a b. OnError a b
lenientDecode :: OnDecodeError
replace :: forall b a. b -> OnError a b
strictDecode :: OnDecodeError
strictEncode :: OnEncodeError
instance Eq UnicodeException	--; Eq UnicodeException
instance GHC.Exception.Type.Exception UnicodeException	--; Exception UnicodeException
instance Control.DeepSeq.NFData UnicodeException	--; NFData UnicodeException
instance Show UnicodeException	--; Show UnicodeException
