//! Tokens (Report 2.2), each with what layout and the spacing rules need to know of it.

use crate::base::Span;

macro_rules! kinds {
    (open { $($open:ident)* } fixed { $($fixed:ident $text:literal)* }) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Kind {
            $($open,)*
            $($fixed,)*
        }

        impl Kind {
            /// The keyword, reserved operator or punctuation that is spelt so.
            pub fn reserved(text: &str) -> Option<Kind> {
                match text {
                    $($text => Some(Kind::$fixed),)*
                    _ => None,
                }
            }

            /// How every token of this kind is spelt; empty if they differ.
            pub fn spelling(self) -> &'static str {
                match self {
                    $(Kind::$fixed => $text,)*
                    _ => "",
                }
            }
        }
    };
}

kinds! {
    open {
        VarId ConId VarSym ConSym Integer Fractional Char String
        // `{-# OVERLAPPING #-}` and its like, after `instance`.
        OverlapPragma
        // `{-# SOURCE #-}`, after `import`.
        SourcePragma
        // `{-# UNPACK #-}` or `{-# NOUNPACK #-}`, before a field.
        UnpackPragma
        // `{-# INLINE` and its like, whose contents are tokens too.
        OpenPragma
        // `?x` and `#x`.
        ImplicitVar Label
        // The dot of `record.field`, and a minus that LexicalNegation binds to its operand.
        FieldDot TightMinus
        // A quote that starts no character literal.
        Tick
        // Text that the lexer has reported.
        Invalid
        // The end of the input, or of an item of a layout block.
        End
    }
    fixed {
        Case "case" Class "class" Data "data" Default "default" Deriving "deriving" Do "do"
        Else "else" Foreign "foreign" If "if" Import "import" In "in" Infix "infix"
        Infixl "infixl" Infixr "infixr" Instance "instance" Let "let" Module "module"
        Newtype "newtype" Of "of" Then "then" Type "type" Where "where" Underscore "_"
        DotDot ".." DoubleColon "::" Equals "=" Backslash "\\" Bar "|" LeftArrow "<-"
        Arrow "->" At "@" Tilde "~" Bang "!" DoubleArrow "=>"
        OpenParen "(" CloseParen ")" OpenBracket "[" CloseBracket "]" OpenBrace "{"
        CloseBrace "}" Comma "," Semicolon ";" Backtick "`"
        Mdo "mdo" Rec "rec" OpenUnboxed "(#" CloseUnboxed "#)" ClosePragma "#-}"
    }
}

impl Kind {
    /// The token that this character is, whatever follows it.
    pub fn punctuation(character: char) -> Option<Kind> {
        Some(match character {
            '(' => Kind::OpenParen,
            ')' => Kind::CloseParen,
            '[' => Kind::OpenBracket,
            ']' => Kind::CloseBracket,
            '{' => Kind::OpenBrace,
            '}' => Kind::CloseBrace,
            ',' => Kind::Comma,
            ';' => Kind::Semicolon,
            '`' => Kind::Backtick,
            _ => return None,
        })
    }

    /// The bracket that closes this one.
    pub fn closer(self) -> Option<Kind> {
        match self {
            Kind::OpenParen => Some(Kind::CloseParen),
            Kind::OpenBracket => Some(Kind::CloseBracket),
            Kind::OpenBrace => Some(Kind::CloseBrace),
            Kind::OpenUnboxed => Some(Kind::CloseUnboxed),
            Kind::OpenPragma => Some(Kind::ClosePragma),
            _ => None,
        }
    }

    pub fn is_closer(self) -> bool {
        use Kind::*;
        matches!(self, CloseParen | CloseBracket | CloseBrace | CloseUnboxed | ClosePragma)
    }

    pub fn is_name(self) -> bool {
        matches!(self, Kind::VarId | Kind::ConId | Kind::VarSym | Kind::ConSym)
    }

    pub fn is_literal(self) -> bool {
        matches!(self, Kind::Integer | Kind::Fractional | Kind::Char | Kind::String)
    }

    /// Whether an argument, in a pattern or an expression, can start so.
    pub fn starts_atom(self) -> bool {
        use Kind::*;
        self.is_literal()
            || matches!(self, VarId | ConId | Underscore | OpenParen | OpenBracket)
            || matches!(self, OpenUnboxed | ImplicitVar | Label | TightMinus)
    }

    /// Whether it is one of the usual tokens that are neither an argument nor an operator.
    pub fn ends_chain(self) -> bool {
        use Kind::*;
        matches!(self, End | Comma | CloseParen | CloseBracket | CloseBrace | Semicolon)
            || matches!(self, Arrow | DoubleArrow | Equals | Bar | Where | Then | Else | Of | In)
    }

    pub fn starts_operator(self) -> bool {
        matches!(self, Kind::VarSym | Kind::ConSym | Kind::Backtick)
    }

    /// Whether a pattern can have this token outside its brackets.
    pub fn is_in_pattern(self) -> bool {
        use Kind::*;
        self.starts_atom()
            || matches!(self, VarSym | ConSym | Backtick | At | Tilde | Bang | OpenBrace)
    }

    /// Whether a line that starts so is meant to go on with the one before.
    pub fn continues(self) -> bool {
        use Kind::*;
        matches!(self, Where | In | Then | Else | Of | VarSym | ConSym | Backtick | Comma)
            || matches!(self, Bar | Equals | Arrow | DoubleArrow | DoubleColon)
            || self == OpenBrace
            || self.is_closer()
    }

    pub fn ends_atom(self) -> bool {
        use Kind::*;
        self.is_literal()
            || matches!(self, VarId | ConId | Underscore | ImplicitVar | Label)
            || self.is_closer()
    }
}

/// Which of its neighbours an operator touches. GHC reads `!`, `~` and `@` by this.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spacing {
    /// `a ! b`, and every token that is no operator.
    Loose,
    /// `a !b`
    Prefix,
    /// `a! b`
    Suffix,
    /// `a!b`
    Tight,
}

#[derive(Clone, Copy, Debug)]
pub struct Token {
    pub kind: Kind,
    pub spacing: Spacing,
    pub qualified: bool,
    pub starts_line: bool,
    /// From 1, with tab stops of 8.
    pub column: u32,
    pub span: Span,
    /// For a name, its index among the lexer's names. For an opening bracket, the index of the
    /// token that closes it, or 0 if none does.
    pub link: u32,
}

impl Token {
    /// Stands after the last token. Its column ends every layout block.
    pub const END: Token = Token {
        kind: Kind::End,
        spacing: Spacing::Loose,
        qualified: false,
        starts_line: true,
        column: 0,
        span: Span { start: 0, end: 0 },
        link: 0,
    };
}
