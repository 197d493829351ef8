angular.module('umbraco').controller('Bakery.ProductController', function ($scope, entityResource) {
  const vm = this;
  $scope.$watch('block.data.page', function (udi) {
    vm.page = null;
    if (!udi) return;
    entityResource.getById(udi, 'Document').then(function (page) {
      vm.page = page;
    });
  });
});
