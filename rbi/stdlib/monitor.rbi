# typed: true

class Monitor < Object
  #: [U] () { -> U } -> U
  def synchronize(&block); end

  #: [U] () { -> U } -> U
  def mon_synchronize(&block); end
end
