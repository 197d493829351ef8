angular.module('umbraco').filter('price', function () {
  return function (amount) {
    return amount ? '€' + Number(amount).toFixed(2) : 'Free';
  };
});
