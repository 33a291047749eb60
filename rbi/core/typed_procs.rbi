# typed: true

# Only the checker has it.
class Proc0 < Proc
  extend T::Generic

  Return = type_member(:out)

  #: -> Return
  def call; end

  #: -> Return
  def []; end
end

# Only the checker has it.
class Proc1 < Proc
  extend T::Generic

  Return = type_member(:out)
  Arg0 = type_member(:in)

  #: (Arg0) -> Return
  def call(arg0); end

  #: (Arg0) -> Return
  def [](arg0); end
end

# Only the checker has it.
class Proc2 < Proc
  extend T::Generic

  Return = type_member(:out)
  Arg0 = type_member(:in)
  Arg1 = type_member(:in)

  #: (Arg0, Arg1) -> Return
  def call(arg0, arg1); end

  #: (Arg0, Arg1) -> Return
  def [](arg0, arg1); end
end

# Only the checker has it.
class Proc3 < Proc
  extend T::Generic

  Return = type_member(:out)
  Arg0 = type_member(:in)
  Arg1 = type_member(:in)
  Arg2 = type_member(:in)

  #: (Arg0, Arg1, Arg2) -> Return
  def call(arg0, arg1, arg2); end

  #: (Arg0, Arg1, Arg2) -> Return
  def [](arg0, arg1, arg2); end
end

# Only the checker has it.
class Proc4 < Proc
  extend T::Generic

  Return = type_member(:out)
  Arg0 = type_member(:in)
  Arg1 = type_member(:in)
  Arg2 = type_member(:in)
  Arg3 = type_member(:in)

  #: (Arg0, Arg1, Arg2, Arg3) -> Return
  def call(arg0, arg1, arg2, arg3); end

  #: (Arg0, Arg1, Arg2, Arg3) -> Return
  def [](arg0, arg1, arg2, arg3); end
end

# Only the checker has it.
class Proc5 < Proc
  extend T::Generic

  Return = type_member(:out)
  Arg0 = type_member(:in)
  Arg1 = type_member(:in)
  Arg2 = type_member(:in)
  Arg3 = type_member(:in)
  Arg4 = type_member(:in)

  #: (Arg0, Arg1, Arg2, Arg3, Arg4) -> Return
  def call(arg0, arg1, arg2, arg3, arg4); end

  #: (Arg0, Arg1, Arg2, Arg3, Arg4) -> Return
  def [](arg0, arg1, arg2, arg3, arg4); end
end

# Only the checker has it.
class Proc6 < Proc
  extend T::Generic

  Return = type_member(:out)
  Arg0 = type_member(:in)
  Arg1 = type_member(:in)
  Arg2 = type_member(:in)
  Arg3 = type_member(:in)
  Arg4 = type_member(:in)
  Arg5 = type_member(:in)

  #: (Arg0, Arg1, Arg2, Arg3, Arg4, Arg5) -> Return
  def call(arg0, arg1, arg2, arg3, arg4, arg5); end

  #: (Arg0, Arg1, Arg2, Arg3, Arg4, Arg5) -> Return
  def [](arg0, arg1, arg2, arg3, arg4, arg5); end
end

# Only the checker has it.
class Proc7 < Proc
  extend T::Generic

  Return = type_member(:out)
  Arg0 = type_member(:in)
  Arg1 = type_member(:in)
  Arg2 = type_member(:in)
  Arg3 = type_member(:in)
  Arg4 = type_member(:in)
  Arg5 = type_member(:in)
  Arg6 = type_member(:in)

  #: (Arg0, Arg1, Arg2, Arg3, Arg4, Arg5, Arg6) -> Return
  def call(arg0, arg1, arg2, arg3, arg4, arg5, arg6); end

  #: (Arg0, Arg1, Arg2, Arg3, Arg4, Arg5, Arg6) -> Return
  def [](arg0, arg1, arg2, arg3, arg4, arg5, arg6); end
end

# Only the checker has it.
class Proc8 < Proc
  extend T::Generic

  Return = type_member(:out)
  Arg0 = type_member(:in)
  Arg1 = type_member(:in)
  Arg2 = type_member(:in)
  Arg3 = type_member(:in)
  Arg4 = type_member(:in)
  Arg5 = type_member(:in)
  Arg6 = type_member(:in)
  Arg7 = type_member(:in)

  #: (Arg0, Arg1, Arg2, Arg3, Arg4, Arg5, Arg6, Arg7) -> Return
  def call(arg0, arg1, arg2, arg3, arg4, arg5, arg6, arg7); end

  #: (Arg0, Arg1, Arg2, Arg3, Arg4, Arg5, Arg6, Arg7) -> Return
  def [](arg0, arg1, arg2, arg3, arg4, arg5, arg6, arg7); end
end

# Only the checker has it.
class Proc9 < Proc
  extend T::Generic

  Return = type_member(:out)
  Arg0 = type_member(:in)
  Arg1 = type_member(:in)
  Arg2 = type_member(:in)
  Arg3 = type_member(:in)
  Arg4 = type_member(:in)
  Arg5 = type_member(:in)
  Arg6 = type_member(:in)
  Arg7 = type_member(:in)
  Arg8 = type_member(:in)

  #: (Arg0, Arg1, Arg2, Arg3, Arg4, Arg5, Arg6, Arg7, Arg8) -> Return
  def call(arg0, arg1, arg2, arg3, arg4, arg5, arg6, arg7, arg8); end

  #: (Arg0, Arg1, Arg2, Arg3, Arg4, Arg5, Arg6, Arg7, Arg8) -> Return
  def [](arg0, arg1, arg2, arg3, arg4, arg5, arg6, arg7, arg8); end
end

# Only the checker has it.
class Proc10 < Proc
  extend T::Generic

  Return = type_member(:out)
  Arg0 = type_member(:in)
  Arg1 = type_member(:in)
  Arg2 = type_member(:in)
  Arg3 = type_member(:in)
  Arg4 = type_member(:in)
  Arg5 = type_member(:in)
  Arg6 = type_member(:in)
  Arg7 = type_member(:in)
  Arg8 = type_member(:in)
  Arg9 = type_member(:in)

  #: (Arg0, Arg1, Arg2, Arg3, Arg4, Arg5, Arg6, Arg7, Arg8, Arg9) -> Return
  def call(arg0, arg1, arg2, arg3, arg4, arg5, arg6, arg7, arg8, arg9); end

  #: (Arg0, Arg1, Arg2, Arg3, Arg4, Arg5, Arg6, Arg7, Arg8, Arg9) -> Return
  def [](arg0, arg1, arg2, arg3, arg4, arg5, arg6, arg7, arg8, arg9); end
end
